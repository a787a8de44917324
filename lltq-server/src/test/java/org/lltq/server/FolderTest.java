package org.lltq.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The desk follows a folder of reports. Today is 1 March 2027. */
class FolderTest extends RunningDesk {
    private static final String ALL = "Order No,Order Date,Part No,Qty,Status,Due Date,Shipped Date\n";
    private static final String OPEN = "Order No,Order Date,Part No,Qty,Due Date\n";

    private Path reports;
    private Instant clock = Instant.now().minusSeconds(3600);

    @BeforeEach
    void watch() throws IOException {
        reports = Files.createDirectory(folder.resolve("reports"));
        connectionFile = Optional.of(Files.writeString(
                folder.resolve("erp.yaml"), "{kind: folder, folder: reports, writePromises: true, pollSeconds: 3600}"));
        restart("2027-03-01");
    }

    /** Each file is a minute newer than the last, and none is so new that it is waited for. */
    private JsonNode save(String name, String content) throws Exception {
        clock = clock.plusSeconds(60);
        Path whole =
                Files.setLastModifiedTime(Files.writeString(folder.resolve("next"), content), FileTime.from(clock));
        post("erp/pass", "");
        Files.move(whole, reports.resolve(name), StandardCopyOption.REPLACE_EXISTING);
        return post("erp/pass", "").get("lastPass");
    }

    private List<String> book() throws Exception {
        return get("quotes?sort=reference")
                .get("quotes")
                .valueStream()
                .map(quote -> quote.get("reference").asText() + " "
                        + quote.get("status").asText())
                .toList();
    }

    private static String open(int... numbers) {
        return IntStream.of(numbers)
                .mapToObj(
                        number -> "J" + number + ",2027-02-" + (10 + number) + ",Pin,5,2027-02-" + (19 + number) + "\n")
                .collect(Collectors.joining("", OPEN, ""));
    }

    @Test
    void reportsMoveOrdersOnAndOpenQuotationsGetDates() throws Exception {
        String first = ALL
                + "A,2027-02-01,Pin,5,won,2027-02-19,2027-02-18\nB,2027-02-22,=Nut,9,quoted,,\nC,2027-02-23,Pin,7,quoted,,\n";
        assertThat(save("monday.csv", first).get("added").asInt()).isEqualTo(3);
        List<String> dates = Files.readAllLines(reports.resolve("lltq-dates.csv"));
        assertThat(dates).hasSize(3);
        assertThat(dates.get(2))
                .startsWith(
                        "B,,'=Nut,9," + get("quotes/2").at("/today/freshDate").asText());
        assertThat(save("copy.csv", first).get("read").asInt()).isZero();
        save("tuesday.csv", first.replace("9,quoted,,", "9,won,2027-03-12,") + "D,2027-02-26,Pin,1,lost,,\n");
        restart("2027-03-01");
        assertThat(post("erp/pass", "").at("/lastPass/read").asInt()).isZero();
        assertThat(save("restored.csv", first.replace("9,quoted,,", "4,won,2027-03-05,"))
                        .get("warnings")
                        .toString())
                .contains("older");
        assertThat(book()).containsExactly("A delivered", "B won", "C open", "D lost");
        assertThat(get("quotes/2").get("promiseDate").asText()).isEqualTo("2027-03-12");
        assertThat(Files.readAllLines(reports.resolve("lltq-dates.csv"))).hasSize(2);
    }

    @Test
    void aFileThatBreaksOffWaitsUntilItIsWhole() throws Exception {
        String whole = open(1, 2, 3).replace("Pin,5,2027-02-22", "Pin,500,2027-02-22");
        assertThat(save("open.csv", whole.substring(0, whole.indexOf("00,")))
                        .at("/problems/0/words")
                        .asText())
                .contains("breaks off");
        assertThat(book()).isEmpty();
        assertThat(save("open.csv", whole).get("problems")).isEmpty();
        assertThat(get("quotes/3").get("quantity").asDouble()).isEqualTo(500);
    }

    @Test
    void whatLeavesAListOfOpenOrdersIsDoneUnlessTheListWasCutShort() throws Exception {
        save("open.csv", open(1, 2, 3, 4, 5, 6));
        assertThat(book()).allMatch(order -> order.endsWith("won"));
        save("open.csv", open(2, 3, 4, 5));
        assertThat(book()).containsExactly("J1 delivered", "J2 won", "J3 won", "J4 won", "J5 won", "J6 delivered");
        save("open.csv", open(2, 3, 4, 5, 6, 7));
        assertThat(book()).filteredOn(order -> order.endsWith("delivered")).containsExactly("J1 delivered");
        assertThat(save("old.csv", open(0, 1, 2)).get("warnings").toString()).contains("passed over");
        assertThat(save("open.csv", open(7, 8)).get("warnings").toString()).contains("lacks 5 of the 6");
        assertThat(state().get("openOrders").asInt()).isEqualTo(7);
        save("open.csv", open(7, 8, 9));
        assertThat(state().get("openOrders").asInt()).isEqualTo(3);
        save("open.csv", open(7, 8, 9).replace("2027-02-18", "2027-02-81"));
        assertThat(state().get("openOrders").asInt())
                .as("with a row that cannot be read")
                .isEqualTo(3);
    }

    @Test
    void aBadFileStopsNoOtherAndNoRequestCanNameAFolder() throws Exception {
        save("notes.txt", "Remember the milk\n");
        assertThat(save("open.csv", open(1)).at("/problems/0/words").asText())
                .startsWith("notes.txt")
                .doesNotContain("--");
        assertThat(book()).hasSize(1);
        assertThat(call(400, "PUT", "erp", "{'connection': {'kind': 'folder', 'folder': 'reports'}}")
                        .get("detail")
                        .asText())
                .contains("only in a connection file");
    }
}

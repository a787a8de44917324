package org.lltq.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;

/** Gives each test a desk that follows a folder of reports. Today is 1 March 2027. */
abstract class FollowedFolder extends RunningDesk {
    static final String OPEN = "Order No,Customer,Order Date,Part No,Qty,Due Date\n";
    private static final List<String> CUSTOMERS = List.of("Acme", "Borg", "Cole", "Dunn");

    Path reports;
    Instant clock = Instant.now().minusSeconds(3600);

    @BeforeEach
    void watch() throws IOException {
        reports = Files.createDirectory(folder.resolve("reports"));
        connect("");
    }

    void connect(String moreKeys) throws IOException {
        connectionFile = Optional.of(Files.writeString(
                folder.resolve("erp.yaml"),
                "{kind: folder, folder: reports, writePromises: true, pollSeconds: 3600" + moreKeys + "}"));
        restart("2027-03-01");
    }

    /** Each file is a minute newer than the last, and none is so new that it is waited for. */
    JsonNode save(String name, String content) throws Exception {
        clock = clock.plusSeconds(60);
        return save(name, content, clock);
    }

    JsonNode save(String name, String content, Instant time) throws Exception {
        Path whole = Files.setLastModifiedTime(Files.writeString(folder.resolve("next"), content), FileTime.from(time));
        pass();
        Files.move(whole, reports.resolve(name), StandardCopyOption.REPLACE_EXISTING);
        return pass();
    }

    JsonNode pass() throws Exception {
        JsonNode standing = post("erp/pass", "");
        assertThat(standing.at("/status/error").isNull())
                .as(standing.toString())
                .isTrue();
        return standing.get("lastPass");
    }

    /** Lists the open orders from J{first} to J{last}. Each was placed, and is due, a day after the one before. */
    static String open(int first, int last) {
        return open(first, last, number -> true);
    }

    static String open(int first, int last, IntPredicate which) {
        return IntStream.rangeClosed(first, last)
                .filter(which)
                .mapToObj(number -> "J%d,%s,%s,Pin,5,%s\n"
                        .formatted(
                                number,
                                CUSTOMERS.get(number % 4),
                                LocalDate.of(2027, 2, 1).plusDays(number),
                                LocalDate.of(2027, 3, 1).plusDays(number)))
                .collect(Collectors.joining("", OPEN, ""));
    }

    List<String> withStatus(String status) throws Exception {
        return column(get("quotes?sort=reference&limit=500&status=" + status).get("quotes"), "reference");
    }

    List<String> questions() throws Exception {
        return column(get("erp").get("questions"), "text");
    }

    /** Gives the first question the answer that begins so. */
    void answer(String start) throws Exception {
        JsonNode question = get("erp").at("/questions/0");
        int at = IntStream.range(0, question.get("answers").size())
                .filter(each -> question.get("answers").get(each).asText().startsWith(start))
                .findFirst()
                .orElseThrow(() -> new AssertionError(question));
        post(
                "erp/answers",
                "{'question': '%s', 'answer': %d}".formatted(question.get("id").asText(), at + 1));
    }
}

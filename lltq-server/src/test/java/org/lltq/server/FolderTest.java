package org.lltq.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.lltq.server.book.AuditStamp;
import org.lltq.server.book.Book;

/** Which of a folder's files are taken, and which are held back. */
class FolderTest extends FollowedFolder {
    private static final String ALL = "Order No,Order Date,Part No,Qty,Status,Due Date,Shipped Date\n";
    private static final String INVOICES =
            "Order No,Customer,Order Date,Part No,Qty,Due Date,Invoice No,Amount\nJ1,Borg,2027-02-02,Pin,5,2027-04-30,R-1,99.50\nJ2,Cole,2027-02-03,Pin,5,2027-04-30,R-2,18.20\n";
    private static final String UNCLEAR =
            "Job,Order Date,Due Date,Status\nJ1,2027-02-22,2027-03-15,Released\nJ2,2027-02-23,2027-03-16,At plater\n";

    private String promiseOf(int id) throws Exception {
        return get("quotes/" + id).get("promiseDate").asText();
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
        assertThat(pass().get("read").asInt()).isZero();
        save("restored.csv", first.replace("9,quoted,,", "4,won,2027-03-05,"));
        assertThat(questions()).singleElement().asString().contains("restored.csv seems older");
        assertThat(column(get("quotes?sort=reference").get("quotes"), "status"))
                .containsExactly("delivered", "won", "open", "lost");
        assertThat(promiseOf(2)).isEqualTo("2027-03-12");
        assertThat(Files.readAllLines(reports.resolve("lltq-dates.csv"))).hasSize(2);
        answer("Yes");
        assertThat(promiseOf(2)).isEqualTo("2027-03-05");
    }

    @Test
    void aFileThatBreaksOffWaitsUntilItIsWhole() throws Exception {
        String whole = open(1, 3).replace("Pin,5,2027-03-04", "Pin,500,2027-03-04");
        assertThat(save("open.csv", whole.substring(0, whole.indexOf("00,")))
                        .at("/problems/0/words")
                        .asText())
                .contains("breaks off");
        assertThat(withStatus("won")).isEmpty();
        assertThat(save("open.csv", whole).get("problems")).isEmpty();
        assertThat(get("quotes/3").get("quantity").asDouble()).isEqualTo(500);
    }

    @Test
    void aBadFileStopsNoOther() throws Exception {
        save("notes.txt", "Remember the milk\n");
        assertThat(save("open.csv", open(1, 1)).at("/problems/0/words").asText())
                .startsWith("notes.txt")
                .doesNotContain("--");
        assertThat(withStatus("won")).hasSize(1);
        answer("Leave");
        assertThat(pass().get("problems")).isEmpty();
    }

    @Test
    void invoicesAreHeldBackThroughARestartUntilSomebodyAnswers() throws Exception {
        save("open.csv", open(1, 20));
        save("invoices.csv", INVOICES);
        restart("2027-03-01");
        assertThat(questions()).singleElement().asString().contains("invoices.csv is held back", "'Invoice No'");
        assertThat(get("desk").at("/erp/problemCount").asInt()).isEqualTo(1);
        call(400, "POST", "erp/answers", "{'question': 'none', 'answer': 1}");
        call(
                400,
                "POST",
                "erp/answers",
                "{'question': %s, 'answer': 3}".formatted(get("erp").at("/questions/0/id")));
        answer("Leave out every");
        save("invoices-2.csv", INVOICES.replace("R-2", "R-3"));
        assertThat(questions()).isEmpty();
        assertThat(promiseOf(1)).isEqualTo("2027-03-02");
    }

    @Test
    void purchasesAreHeldBackEvenInTheColumnsOfSales() throws Exception {
        save("open.csv", open(1, 20));
        String purchases = open(1, 5).replace("J", "PO").replaceAll("Acme|Borg|Cole|Dunn", "Steel Ltd");
        save("purchases.csv", purchases.replace("Customer", "Vendor"));
        save("same-columns.csv", purchases);
        assertThat(questions()).hasSize(2).allMatch(text -> text.contains("held back"));
        assertThat(withStatus("won")).hasSize(20);
    }

    @Test
    void anUnconfirmedReadingIsHeldBackAndItsAnswerIsRemembered() throws Exception {
        connect(", version: 3");
        save("open.csv", UNCLEAR);
        assertThat(questions()).singleElement().asString().contains("until its reading is confirmed", "At plater");
        assertThat(withStatus("won")).isEmpty();
        answer("");
        save("open.csv", UNCLEAR + "J3,2027-02-24,2027-03-17,At plater\n");
        assertThat(questions()).isEmpty();
        assertThat(withStatus("won")).containsExactly("J1", "J2", "J3");
    }

    @Test
    void aReleasedConnectionTakesItsFirstLayoutAndStillAsks() throws Exception {
        save("open.csv", UNCLEAR);
        assertThat(withStatus("won")).containsExactly("J1");
        assertThat(questions()).singleElement().asString().contains("was taken, but");
        answer("");
        assertThat(withStatus("won")).containsExactly("J1", "J2");
        assertThat(questions()).isEmpty();
    }

    @Test
    void aConnectionFileApprovesLayoutsAndAnswersForThem() throws Exception {
        connect(", version: 3, layouts: [{columns: [status, Job, Order Date, Due Date], log: {won: [At plater]}}]");
        save("first.csv", open(7, 9));
        save("second.csv", UNCLEAR);
        assertThat(questions()).singleElement().asString().startsWith("first.csv is held back");
        assertThat(withStatus("won")).containsExactly("J1", "J2");
    }

    @Test
    void aBookOfAnEarlierReleaseGoesOnWithItsLayouts() throws Exception {
        importing(open(1, 6));
        server.close();
        Path taken = Files.setLastModifiedTime(
                Files.writeString(reports.resolve("open.csv"), open(1, 6)), FileTime.from(clock));
        String memory = """
                {"terms": "{} Optional.empty", "stamps": {"open.csv": "%d %d"}, "problems": {}, "contents": [],
                 "series": {"[Customer, Due Date, Order Date, Order No, Part No, Qty]": {"modified": 4102444800000, "asOf": "2072-02-07",
                   "listed": ["J1", "J2", "J3", "J4", "J5", "J6"], "closed": [], "doubted": []}}}""";
        try (Book book = new Book(Optional.of(folder.resolve("shop?.db")))) {
            book.write(
                    AuditStamp.unknown(LocalDate.EPOCH),
                    writes -> writes.set(
                            "erpFolder", memory.formatted(taken.toFile().length(), clock.toEpochMilli())));
        }
        start();
        save("invoices.csv", INVOICES);
        save("open.csv", open(2, 7));
        assertThat(questions()).singleElement().asString().startsWith("invoices.csv is held back");
        assertThat(withStatus("delivered")).containsExactly("J1");
    }

    @Test
    void aPassIsUndoneWholeAndItsFilesAreNotTakenAgainUnasked() throws Exception {
        save("open.csv", open(1, 20));
        Files.setLastModifiedTime(
                Files.writeString(reports.resolve("monday.csv"), open(2, 21)), FileTime.from(clock.plusSeconds(1)));
        Files.setLastModifiedTime(
                Files.writeString(reports.resolve("tuesday.csv"), open(3, 22).replace("2027-03-22", "2027-04-22")),
                FileTime.from(clock.plusSeconds(2)));
        pass();
        JsonNode last = get("changes?area=imports").at("/changes/0");
        assertThat(last.get("words").asText()).contains("'monday.csv', 'tuesday.csv'", "2 new quotes");
        post("changes/" + last.get("id") + "/undo", "");
        pass();
        assertThat(withStatus("won")).hasSize(20).contains("J1", "J2");
        assertThat(questions()).hasSize(2).allMatch(text -> text.contains("undone"));
        answer("Yes");
        assertThat(withStatus("delivered")).containsExactly("J1");
    }

    @Test
    void aCancellationThatIsNotFollowedIsNamed() throws Exception {
        String quotes = ALL + "A,2027-02-01,Pin,5,lost,2027-02-19,\nB,2027-02-22,Nut,9,quoted,2027-03-19,\n";
        save("all.csv", quotes);
        mark("quotes/2", "won");
        assertThat(save("all.csv", quotes.replace("quoted", "cancelled"))
                        .get("warnings")
                        .toString())
                .contains("stay in work", "'B'");
    }

    @Test
    void anOrderOnHoldIsNamed() throws Exception {
        assertThat(save(
                                "all.csv",
                                ALL
                                        + "A,2027-02-01,Pin,5,On Hold,2027-03-19,\nB,2027-02-22,Nut,9,Released,2027-03-19,\n")
                        .get("warnings")
                        .toString())
                .contains("on hold", "'A'");
        assertThat(get("quotes/1").get("onHold").asBoolean()).isTrue();
    }
}

package org.lltq.io.log;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import org.dhatim.fastexcel.VisibilityState;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lltq.io.ask.Layouts;
import org.lltq.io.ask.Question;
import org.lltq.io.text.Wording;
import org.lltq.shop.orders.Order;
import org.lltq.shop.orders.Outcome;

/** What is asked about synthetic logs, and what an answer does. */
class QuestionsTest extends ReadingLogs {
    /** Forty orders, two days apart, of which the last ten are in work. */
    private static String orders(String headings, IntFunction<Object> more) {
        return file(headings, 40, at -> "A" + (100 + at) + "," + day(2 * at) + "," + more.apply(at));
    }

    private static Object due(int at) {
        return day(2 * at + 14);
    }

    private static Object shipped(int at) {
        return at < 30 ? day(2 * at + 9 + at % 9) : "";
    }

    private static List<String> labels(Question question) {
        return question.answers().stream()
                .map(answer -> Wording.TERMINAL.of(answer.label()))
                .toList();
    }

    /** Gives the answer to the first question whose label begins so. */
    private static LogOptions answer(LogReading reading, String label) {
        return LogOptions.of(reading.questions().get(0).answers().stream()
                .filter(answer -> Wording.TERMINAL.of(answer.label()).startsWith(label))
                .findFirst()
                .orElseThrow()
                .options());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Order No,Order Date,Due Date,Ship Date",
                "Work Order,Date entered,Confirmed for,Closed on",
                "id,Date,Delivery Date,Shipped"
            })
    void headingsThatTheCellsBearOutGetNoQuestion(String headings) {
        LogReading reading = read(orders(headings, at -> due(at) + "," + shipped(at)));
        assertThat(reading.mapping().values()).containsExactly(headings.split(","));
        assertThat(reading.questions()).isEmpty();
        assertThat(warnings).isEmpty();
    }

    @Test
    void aRoleIsNotFilledBecauseNothingElseFitted() {
        LogReading reading = read(orders("id,F5,F2,F7", at -> due(at) + "," + shipped(at)));
        assertThat(reading.mapping()).containsOnlyKeys(ColumnRole.ID, ColumnRole.REQUESTED);
        assertThat(roles(reading)).containsExactly("requested", "delivered", "promised");
        assertThat(labels(reading.questions().get(1)))
                .contains("'F7' (2025-03-12, 2025-03-15, 2025-03-18), 75% filled: 30 delivered, 10 in work")
                .endsWith("None of these");
        assertThat(warnings.get(0))
                .isEqualTo("log: This reading is unconfirmed, with 3 open questions about the file.");
        assertThat(reading.account().get(0).code()).isEqualTo("unconfirmed");
    }

    @Test
    void anAnswerSettlesItsOwnRoleAndLeavesTheOthers() {
        String text = orders(
                "Ref,Start,Due Date,Target,End,Finish",
                at -> due(at) + "," + day(2 * at + 12) + "," + shipped(at) + "," + shipped(at + 1));
        LogReading before = read(text);
        assertThat(roles(before)).containsExactly("requested", "promised", "delivered");
        for (Question question : before.questions()) {
            ColumnRole role = ColumnRole.named(question.role()).orElseThrow();
            for (Question.Answer answer : question.answers().stream()
                    .filter(each -> each.choices().size() == 1)
                    .toList()) {
                LogReading after = read(text, LogOptions.of(answer.options()));
                String heading = after.mapping().get(role);
                assertThat(roles(after)).doesNotContain(question.role());
                if (heading == null || !before.mapping().containsValue(heading) && role != ColumnRole.REQUESTED) {
                    Map<ColumnRole, String> others = new EnumMap<>(before.mapping());
                    others.remove(role);
                    assertThat(after.mapping()).containsAllEntriesOf(others);
                }
            }
        }
    }

    @Test
    void aDateThatUnfinishedOrdersHaveMayBeAPlan() {
        LogReading reading = read(orders("id,Order Date,Due Date,Ship Date", at -> due(at) + "," + day(2 * at + 5)));
        assertThat(reading.questions())
                .singleElement()
                .extracting(question -> question.text().toString())
                .asString()
                .contains("really went out", "newest orders");
    }

    @Test
    void theFutureBeginsAfterTheLastOrder() {
        LogReading reading = read(orders("id,Order Date,Delivery Date", at -> day(2 * at + 60)));
        assertThat(reading.mapping())
                .containsEntry(ColumnRole.PROMISED, "Delivery Date")
                .doesNotContainKey(ColumnRole.DELIVERED);
    }

    @Test
    void theOriginalPromiseCountsUntilSomeoneSaysOtherwise() {
        LogReading reading = read(orders(
                "id,Order Date,Promised Date,Original Promise,Shipped",
                at -> day(2 * at + 20) + "," + due(at) + "," + shipped(at)));
        assertThat(reading.mapping()).containsEntry(ColumnRole.PROMISED, "Original Promise");
        assertThat(labels(reading.questions().get(0)))
                .satisfiesExactly(
                        original -> assertThat(original).endsWith("9 of 30 deliveries late"),
                        moved -> assertThat(moved).endsWith("0 of 30 deliveries late"),
                        none -> assertThat(none).isEqualTo("None of these"));
    }

    @Test
    void aNearlyEmptyColumnIsNoId() {
        LogReading reading =
                read(orders("PO,Order Date,Job,Status", at -> (at % 15 == 0 ? "J1" : "") + ",Purchase Order"));
        assertThat(reading.mapping()).containsEntry(ColumnRole.ID, "PO");
        assertThat(reading.log().orders()).hasSize(40).map(Order::outcome).containsOnly(Outcome.WON);
    }

    @Test
    void oneAnswerCanExplainEveryStatus() {
        String text = orders("id,Order Date,Status", at -> at < 25 ? "Z9" : at < 35 ? "\"Saw, mill\"" : "At plater");
        LogReading reading = read(text);
        assertThat(roles(reading)).containsExactly("outcome");
        LogReading answered = read(text, answer(reading, "'Z9' is delivered, and the rest are in work"));
        assertThat(answered.questions()).isEmpty();
        assertThat(answered.summary().inWork()).hasValue(15);
    }

    @Test
    void aColumnThatMayHoldStatusesIsAskedAboutButAnAddressIsNot() {
        LogReading reading = read(orders("id,Order Date,Job Status", at -> at < 30 ? "Z9" : "K2"));
        assertThat(labels(reading.questions().get(0)))
                .startsWith("'Job Status' (Z9, K2), 100% filled", "None of these");
        assertThat(roles(read(orders("id,Order Date,State", at -> at < 30 ? "TX" : "OH"))))
                .isEmpty();
    }

    @Test
    void aCodeThatWouldLoseOrdersIsAskedAbout() {
        assertThat(roles(read(orders("id,Order Date,Status", at -> at < 30 ? "Y" : "N"))))
                .containsExactly("outcome");
        assertThat(roles(read(orders("id,Order Date,Won", at -> at < 30 ? "Y" : "N"))))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"Stk,quantity", "Amount,price", "Shop hours,size", "Lead Days,leadTime"})
    void anAmountInDoubtIsLeftOutWithAWarning(String heading, String role) {
        String text = orders("id,Order Date,Due Date," + heading, at -> due(at) + "," + (1 + at * at % 37));
        LogReading reading = read(text);
        assertThat(reading.questions()).isEmpty();
        assertThat(reading.mapping()).doesNotContainValue(heading);
        assertThat(warnings).anyMatch(warning -> warning.contains("--map " + role + "=") && warning.contains(heading));
        assertThat(read(text, option("map", role + "=" + heading)).mapping()).containsValue(heading);
    }

    @Test
    void oneAnswerCanSettleEveryColumn() {
        String text = orders("K,F5,F2,F7", at -> due(at) + "," + shipped(at));
        LogReading answered = read(text, answer(read(text), "All at once"));
        assertThat(answered.questions()).isEmpty();
        assertThat(answered.mapping().values()).containsExactly("K", "F5", "F2", "F7");
    }

    @Test
    void aDateThatIsNoPromiseMayBeTheDeliveryAndTheOtherWayRound() {
        String ended = orders("id,Order Date,Prev", at -> day(2 * at + at % 3));
        assertThat(roles(read(ended, option("map", "promised=")))).containsExactly("delivered");

        String planned = orders("id,Order Date,Finish", at -> day(2 * at + 5));
        assertThat(labels(read(planned).questions().get(0)))
                .contains("All at once: promised from 'Finish', no column for delivered");
    }

    @Test
    void oneQuestionSettlesAColumnOfStatusesAndItsWords() {
        String text = orders("id,Order Date,Job Status", at -> at < 25 ? "Z9" : at < 31 ? "K2" : at < 36 ? "K3" : "Q7");
        Question.Answer together = read(text).questions().get(0).answers().stream()
                .filter(answer ->
                        Wording.TERMINAL.of(answer.label()).matches(".*('Z9' is delivered, and|'Q7' is cancelled).*"))
                .reduce(Question.Answer::and)
                .orElseThrow();
        LogReading answered = read(text, LogOptions.of(together.options()));
        assertThat(answered.questions()).isEmpty();
        assertThat(answered.summary().inWork()).hasValue(11);
    }

    @Test
    void statusesAreAskedAboutHoweverManyAnswersCameBefore() {
        String text = orders(
                "K,F5,F2,F7,F9",
                at -> due(at) + "," + (at % 4 == 0 ? "" : shipped(at)) + "," + (at < 30 ? "kesz" : "gyartas"));
        LogOptions columns = option("map", "id=K", "requested=F5", "promised=F2", "delivered=F7");
        LogReading reading = read(text, columns);
        assertThat(roles(reading)).containsExactly("outcome");
        assertThat(read(
                                text,
                                answer(reading, "'F9', where 'gyartas' is in work, and the rest are delivered")
                                        .over(columns.values()))
                        .summary()
                        .inWork())
                .hasValue(10);
    }

    @Test
    void statusesInFreeTextNeedOneAnswerAndAnEmptyOneIsWork() {
        String text = file(
                "id,Order Date,Current Status",
                200,
                at -> at + "," + day(at) + ","
                        + (at < 165
                                ? "completed by crew " + at % 9
                                : at < 195 ? "see note " + at : at < 199 ? "" : "sent to stores"));
        LogReading answered = read(text, answer(read(text), "'see note 165' is in work, and so are the rest"));
        assertThat(answered.questions()).isEmpty();
        assertThat(answered.summary().inWork()).hasValue(34);
    }

    @Test
    void openIsAskedAboutIfMostRowsAreSoThoughWorkHasItsOwnWord() {
        assertThat(roles(read(orders(
                        "Order No,Order Date,Status", at -> at < 8 ? "Shipped" : at < 12 ? "In progress" : "Open"))))
                .containsExactly("outcome");
        assertThat(roles(read(orders(
                        "Order No,Order Date,Status", at -> at < 30 ? "Shipped" : at < 35 ? "In progress" : "Open"))))
                .isEmpty();
    }

    @Test
    void aRepeatedWordAmongIdsNeitherHidesThemNorJoinsRows() {
        String text = file(
                "Ticket #,Order Date", 1000, at -> (at % 6 < 1 ? "walk in" : "T" + (5000 + at)) + "," + day(at / 20));
        assertThat(labels(read(text).questions().get(0))).first().asString().startsWith("'Ticket #'");
        assertThat(read(text, option("map", "id=Ticket #")).log().orders()).hasSize(1000);
    }

    @Test
    void aScenarioDoesNotRememberAGuess() {
        String text = orders("id,Start,Due Date", QuestionsTest::due);
        LogReading guessed = read(text, option("dateFormat", "dmy"));
        assertThat(roles(read(text, LogOptions.USUAL.withRemembered(guessed.toRemember()))))
                .containsExactly("requested");
    }

    @Test
    void answersHoldForTheirLayoutAndGiveWayToFlags() {
        IntFunction<Object> row = at -> due(at) + "," + shipped(at) + "," + (at < 30 ? "done" : "Z9");
        String text = orders("id,Order Date,F2,F7,Status", row);
        LogOptions answers = LogOptions.of(Map.of("map", List.of("promised=F2", "delivered=F7"), "won", List.of("Z9")));
        Layouts kept = Layouts.NONE.with(answers.answering(read(text).columns().layout()));
        Layouts known = Layouts.parse(kept.text(), "the layouts");
        LogReading again = read(orders("ID,order date,F2,F7,Status", row), LogOptions.USUAL.withLayouts(known));
        assertThat(again.questions()).isEmpty();
        assertThat(again.log()).isEqualTo(read(text, answers).log());

        LogReading flagged = read(
                text,
                LogOptions.of(Map.of("map", List.of("promised=F7"), "lost", List.of("z9")))
                        .withLayouts(known));
        assertThat(flagged.mapping()).containsEntry(ColumnRole.PROMISED, "F7").doesNotContainKey(ColumnRole.DELIVERED);
        assertThat(flagged.log().orders()).map(Order::outcome).contains(Outcome.LOST);
        assertThat(roles(read(orders("id,Order Date,F2,F7,Stage", row), LogOptions.USUAL.withLayouts(known))))
                .contains("delivered");
        assertRefusal(() -> Layouts.parse("{\"version\": 2}", "the layouts")).contains("the layouts", "2");
    }

    @ParameterizedTest
    @CsvSource({"GB18030,订单号;订单日期;数量", "Shift_JIS,受注番号;受注日;数量"})
    void usualHeadingsTellALegacyCharacterSet(String charset, String headings) throws IOException {
        Path file = Files.writeString(
                folder.resolve("legacy.csv"),
                orders(headings.replace(';', ','), at -> at + 1),
                Charset.forName(charset));
        assertThat(read(file, LogOptions.USUAL).mapping().values()).containsExactly(headings.split(";"));
        assertThat(warnings).singleElement().asString().contains(charset);
    }

    @Test
    void anyOtherCharacterSetIsAskedAboutAndRemembered() throws IOException {
        Path file = Files.writeString(
                folder.resolve("legacy.csv"),
                orders("id,requested,customer", at -> "Завод"),
                Charset.forName("windows-1251"));
        LogReading reading = read(file, LogOptions.USUAL);
        assertThat(roles(reading)).containsExactly("encoding");
        Layouts known = Layouts.NONE.with(
                answer(reading, "windows-1251").answering(reading.columns().layout()));
        LogReading again = read(file, LogOptions.USUAL.withLayouts(known));
        assertThat(again.questions()).isEmpty();
        assertThat(first(again).customer()).isEqualTo("Завод");
    }

    private Path workbook(Map<String, String> sheets) throws IOException {
        Path file = folder.resolve("book.xlsx");
        try (OutputStream out = Files.newOutputStream(file);
                Workbook workbook = new Workbook(out, "test", "1.0")) {
            new TreeMap<>(sheets).forEach((name, text) -> {
                Worksheet sheet = workbook.newWorksheet(name);
                sheet.setVisibilityState(name.startsWith("Hidden") ? VisibilityState.HIDDEN : VisibilityState.VISIBLE);
                List<String> lines = text.lines().toList();
                for (int row = 0; row < lines.size(); row++) {
                    String[] cells = lines.get(row).split(",", -1);
                    for (int column = 0; column < cells.length; column++) {
                        sheet.value(row, column, cells[column]);
                    }
                }
            });
        }
        return file;
    }

    @Test
    void aCoverSheetIsPassedOverAndTwoTablesAreListed() throws IOException {
        String cover = "Customer,ACME\nDate,2025-06-01\n";
        String table = orders("K,F5,F2", QuestionsTest::due);
        assertThat(read(workbook(Map.of("Cover", cover, "Data", table)), LogOptions.USUAL)
                        .log()
                        .orders())
                .hasSize(40);

        Path two = workbook(Map.of("Cover", cover, "Last year", table, "This year", table.replace("2025", "2026")));
        LogReading reading = read(two, LogOptions.USUAL);
        assertThat(roles(reading)).containsExactly("sheet");
        assertThat(labels(reading.questions().get(0))).hasSize(3).endsWith("'This year', with 'K', 'F5', 'F2'");
        Layouts known = Layouts.NONE.with(
                answer(reading, "'This year'").answering(reading.columns().layout()));
        LogReading again = read(two, LogOptions.USUAL.withLayouts(known));
        assertThat(roles(again)).doesNotContain("sheet");
        assertThat(first(again).requested()).contains(START.plusYears(1));
    }

    @Test
    void aHiddenTableIsOfferedButNeverAssumed() throws IOException {
        String table = orders("id,Order Date,Due Date", QuestionsTest::due);
        assertThat(labels(read(workbook(Map.of("A", table, "B", table, "Hidden", table)), LogOptions.USUAL)
                        .questions()
                        .get(0)))
                .hasSize(3)
                .last()
                .asString()
                .startsWith("'Hidden', which is hidden");
        assertThat(read(workbook(Map.of("A", table, "Hidden", table)), LogOptions.USUAL)
                        .questions())
                .isEmpty();
        assertThat(LogSurvey.of(workbook(Map.of("Cover", "Orders,2025\n", "Hidden", table)), "log", LogOptions.USUAL)
                        .questions())
                .map(Question::role)
                .containsExactly("sheet");
    }

    @Test
    void whatIsPendingAndCalledWonIsInWork() {
        assertThat(read(orders("id,Order Date,Status", at -> "Awaiting material"), option("won", "Awaiting material"))
                        .summary()
                        .inWork())
                .hasValue(40);
    }

    @Test
    void anEmptyStatusAmongStagesOfWorkIsWork() {
        String text = orders("id,Order Date,Status", at -> at < 25 ? "Sawing" : "");
        assertThat(read(text, answer(read(text), "'Sawing' is an order that is still in work"))
                        .log()
                        .orders())
                .hasSize(40)
                .map(Order::outcome)
                .containsOnly(Outcome.WON);
    }

    @Test
    void anEmptyStatusIsAskedAboutIfNoQuoteWasLost() {
        String text = orders("id,Order Date,Status", at -> at < 25 ? "Confirmed" : "");
        LogReading answered = read(text, answer(read(text), "'(blank)' is a quote that was lost"));
        assertThat(answered.questions()).isEmpty();
        assertThat(answered.log().orders())
                .filteredOn(order -> order.outcome() == Outcome.LOST)
                .hasSize(15);
    }

    @Test
    void oneAnswerSettlesAPromiseAndADeliveryThatAreNotTheLikeliest() {
        String text = orders("id,Order Date,F2,F7", at -> due(at) + "," + shipped(at));
        assertThat(read(text, answer(read(text), "All at once: promised from 'F7', delivered from 'F2'"))
                        .questions())
                .isEmpty();
    }

    @Test
    void oneAnswerConfirmsTheColumnsTakenSoFar() {
        String text = orders("id,Start,Due Date,Checked", at -> due(at) + "," + shipped(at));
        LogReading answered =
                read(text, answer(read(text), "All at once: requested from 'Start', no column for delivered"));
        assertThat(answered.questions()).isEmpty();
        assertThat(answered.mapping().values()).containsExactly("id", "Start", "Due Date");
    }

    @Test
    void aQuantityInDoubtIsAskedAboutWhileQuestionsAreLeft() {
        String text = orders("id,Order Date,Qty A,Qty B", at -> (1 + at * at % 37) + "," + (1 + at % 7));
        assertThat(first(read(text, answer(read(text), "'Qty B'"))).item().quantity())
                .hasValue(1);
        assertThat(roles(read(text, option("map", "id=id", "requested=Order Date", "promised=", "delivered="))))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"Ordered,Balance", "Total Qty of Order,Qty Issued", "Qtde Prevista,Qtd. Baixada"})
    void aPlainlyNamedQuantityNeedsNoQuestion(String quantity, String other) {
        LogReading reading =
                read(orders("id,Order Date," + other + "," + quantity, at -> (1 + at % 7) + "," + (1 + at * at % 37)));
        assertThat(reading.mapping()).containsEntry(ColumnRole.QUANTITY, quantity);
        assertThat(reading.questions()).isEmpty();
    }
}

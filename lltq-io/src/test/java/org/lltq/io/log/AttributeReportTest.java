package org.lltq.io.log;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lltq.io.text.Wording;
import org.lltq.message.Message;

/** Which spare columns of a synthetic log become attributes. Their headings say nothing unless a test is about those. */
class AttributeReportTest extends ReadingLogs {
    private static final int QUOTES = 400;
    private static final String TWO =
            "id,requested,Material,\"Size, nominal\",Invoice No\nA,2027-03-01,steel,M8,R1\nB,2027-03-02,brass,M6,\n";

    /** Every casting is late and nothing else is, which is as strong as an honest attribute can be. */
    private record Quote(int number, boolean lost, boolean casting, int promisedDays, int daysTaken, int noise) {
        static Quote draw(int number, Random random) {
            boolean casting = random.nextInt(5) == 0;
            return new Quote(
                    number,
                    random.nextInt(4) == 0,
                    casting,
                    14 + random.nextInt(7),
                    (casting ? 25 : 2) + random.nextInt(12),
                    random.nextInt(1_000_000));
        }

        boolean delivered() {
            return !lost && number + daysTaken < QUOTES;
        }

        int daysLate() {
            return daysTaken - promisedDays;
        }

        Object ifDelivered(Object value) {
            return delivered() ? value : "";
        }

        String row() {
            LocalDate asked = START.plusDays(number);
            return String.join(
                    ",",
                    "Q" + number,
                    asked.toString(),
                    asked.plusDays(promisedDays).toString(),
                    lost ? "lost" : "won",
                    ifDelivered(asked.plusDays(daysTaken)).toString());
        }
    }

    private static String log(String heading, Function<Quote, Object> cell, boolean wonOnly) {
        Random random = new Random(7);
        return IntStream.range(0, QUOTES)
                .mapToObj(number -> Quote.draw(number, random))
                .filter(quote -> !(wonOnly && quote.lost))
                .map(quote -> quote.row() + "," + cell.apply(quote) + "\n")
                .collect(Collectors.joining("", "id,requested,promised,outcome,delivered," + heading + "\n", ""));
    }

    private static Arguments column(String words, Function<Quote, Object> cell) {
        return Arguments.of(words, cell);
    }

    static Stream<Arguments> useless() {
        return Stream.of(
                column("only delivered", quote -> quote.ifDelivered("INV-" + quote.noise)),
                column("only delivered", quote -> quote.delivered() ? 1 + quote.noise % 50 : 0),
                column("only delivered", quote -> quote.ifDelivered(quote.daysLate() > 0 ? "N" : "Y")),
                column("days late", quote -> quote.daysLate()),
                column("days late", quote -> Math.max(0, quote.daysLate())),
                column("days taken", quote -> 24 * quote.daysTaken),
                column("days promised", quote -> quote.promisedDays),
                column("tells the delivered", quote -> quote.delivered() ? "C" : "R"),
                column("tells the late", quote -> quote.delivered() && quote.daysLate() > 0 ? "N" : "Y"),
                column("remarks", quote -> quote.noise % 4 == 0 ? "Invoiced separately" : quote.noise % 90),
                column("dates", quote -> START.plusDays(quote.noise % 9)),
                column("free text", quote -> "call back about " + quote.noise),
                column("running number", quote -> 50_000 + 7 * quote.number + quote.noise % 20),
                column("the same for every order", quote -> "Plant 1"),
                column("empty", quote -> "n/a"));
    }

    @ParameterizedTest(name = "{index}: {0}")
    @MethodSource("useless")
    void theValuesGiveAColumnAway(String reason, Function<Quote, Object> cell) {
        for (boolean wonOnly : List.of(false, true)) {
            LogReading reading = read(log("Z", cell, wonOnly));
            assertThat(reading.columns().attributes().leftOut())
                    .singleElement()
                    .satisfies(column -> assertThat(column.reason().toString()).contains(reason));
            assertThat(first(reading).item().attributes()).isEmpty();
        }
    }

    @Test
    void whatOnlyWonOrOnlyLostQuotesHaveCameLater() {
        assertThat(read(log("Z", quote -> quote.lost ? "" : "cell " + quote.noise % 3, false))
                        .columns()
                        .attributes()
                        .account())
                .map(Message::toString)
                .contains("No attribute (filled in later: only won quotes have it): 'Z'");
        assertThat(read(log("Z", quote -> quote.lost && quote.noise % 2 == 0 ? "price" : "", false))
                        .columns()
                        .attributes()
                        .account())
                .map(Message::toString)
                .contains("No attribute (filled in later: only lost quotes have it): 'Z'");
    }

    static Stream<Arguments> honest() {
        return Stream.of(
                column("a perfect predictor of lateness", quote -> quote.casting ? "casting" : "stock"),
                column("a measure that never repeats", quote -> quote.noise / 100.0),
                column("a whole measure that never repeats", quote -> quote.noise),
                column("a good estimate", quote -> quote.daysTaken + quote.noise % 7),
                column("a flag on the quickest orders", quote -> quote.daysTaken == 2 ? "express" : ""));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("honest")
    void whatWasKnownAtTheQuoteStays(String what, Function<Quote, Object> cell) {
        for (boolean wonOnly : List.of(false, true)) {
            LogReading reading = read(log("Z", cell, wonOnly));
            assertThat(reading.columns().attributes()).as(what).isEqualTo(new AttributeReport(List.of("Z"), List.of()));
            assertThat(reading.columns().unused()).isEmpty();
            assertThat(reading.toRemember()).isEmpty();
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"Actual Hours", "DaysLate", "On time?", "Tracking", "Qty shipped", "Iststunden", "Billing Status"
            })
    void theHeadingGivesAColumnAway(String heading) {
        assertThat(read(log(heading, quote -> quote.noise % 5, false))
                        .columns()
                        .attributes()
                        .leftOut())
                .containsExactly(new AttributeReport.LeftOut(
                        heading, Message.of("filledInLater", Message.of("laterByHeading"))));
    }

    @ParameterizedTest
    @ValueSource(strings = {"material", "Plate thickness", "Shipment Mode", "Template", "State"})
    void anInnocentHeadingDoesNot(String heading) {
        assertThat(read("id,requested," + heading + "\nA,2027-03-01,TX\nB,2027-03-02,OH\n")
                        .columns()
                        .attributes()
                        .taken())
                .containsExactly(heading);
    }

    @Test
    void numbersAreSpelledOneWayAndCodesStayText() {
        assertThat(first(read("""
            id;requested;Gewicht;Dichte;Zone;Grade;Finish
            A;2027-03-01;1.250,50;€ 1.200;01067;PBC42;none
            B;2027-03-02;3,5;€ 80,5;20095;PBC7;zinc
            """)).item().attributes())
                .isEqualTo(Map.of(
                        "Gewicht", "1250.5", "Dichte", "1200", "Zone", "01067", "Grade", "PBC42", "Finish", "none"));
    }

    @Test
    void theUserOverridesTheChoiceAndTheScenarioRemembers() {
        assertThat(read(TWO).columns().attributes().taken()).containsExactly("Material", "Size, nominal");
        assertThat(read(TWO, option("attributes", "Size, nominal"))
                        .columns()
                        .attributes()
                        .taken())
                .containsExactly("Size, nominal");
        assertThat(warnings).isEmpty();
        LogReading named = read(TWO, option("attributes", "material,Invoice No"));
        assertThat(first(named).item().attributes()).isEqualTo(Map.of("Material", "steel", "Invoice No", "R1"));
        assertThat(warnings).singleElement().asString().contains("'Invoice No'", "filled in later");
        LogOptions remembered = LogOptions.USUAL.withRemembered(named.toRemember());
        assertThat(read(TWO, remembered).log()).isEqualTo(named.log());
        assertThat(read(TWO, remembered).toRemember()).isEqualTo(named.toRemember());
        assertThat(read(TWO, option("attributes", "none"))
                        .columns()
                        .attributes()
                        .taken())
                .isEmpty();
        assertRefusal(() -> read(TWO, option("attributes", "Materail")))
                .contains("log, line 1", "--attributes", "'Materail'", "Did you mean 'Material'");
    }

    @Test
    void thosePastTheLimitAreNamed() {
        String headings =
                IntStream.rangeClosed(1, 22).mapToObj(at -> ",feature" + at).collect(Collectors.joining());
        LogReading reading = read(
                "id,requested" + headings + "\nA,2027-03-01" + ",x".repeat(22) + "\nB,2027-03-02" + ",y".repeat(22));
        assertThat(first(reading).item().attributes()).hasSize(20);
        assertThat(Wording.TERMINAL.all(reading.account()))
                .contains("No attribute (past the limit of 20 attributes): 'feature21', 'feature22'");
    }

    @Test
    void theShiftedCellsOfARowWithTooManyAreNoAttributes() {
        assertThat(items(read("id,requested,street,town\nA,2027-03-01,High St, 4,Leeds\nB,2027-03-02,Low St,York\n")))
                .extracting(item -> item.attributes().get("town"))
                .containsExactly(null, "York");
    }

    @Test
    void aFamiliarAttributeNeedNotVary() {
        String one = "id,requested,finish\nA,2027-03-01,zinc\n";
        assertThat(read(one).columns().attributes().taken()).isEmpty();
        assertThat(read(one, LogOptions.USUAL.withFamiliar(List.of("Finish")))
                        .columns()
                        .attributes()
                        .taken())
                .containsExactly("finish");
    }

    @Test
    void whatDescribesAnOperationDoesNotDescribeItsOrder() {
        assertThat(read("""
            id,requested,workCentre,operator,finish
            A,2027-03-01,saw,Ann,zinc
            A,2027-03-01,mill,Bo,zinc
            B,2027-03-02,saw,Bo,paint
            """).columns().attributes())
                .isEqualTo(new AttributeReport(
                        List.of("finish"),
                        List.of(new AttributeReport.LeftOut("operator", Message.of("spareDiffersByOperation")))));
    }
}

package org.lltq.io.log;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lltq.shop.orders.Order;

/** Files whose headings mislead or say nothing, and whose rows are not one to an order. All are synthetic. */
class WholeReadingTest extends ReadingLogs {

    @Test
    void aUsualHeadingIsOverruledByItsCellsUnlessTheUserInsists() {
        String text = file(
                "id,Request Date,Order Date,Shipped",
                20,
                at -> at + "," + day(at + 30) + "," + day(at) + "," + day(at + 12));
        assertThat(read(text).mapping()).containsEntry(ColumnRole.REQUESTED, "Order Date");
        assertThat(read(text, option("map", "requested=Request Date")).mapping())
                .containsEntry(ColumnRole.REQUESTED, "Request Date");
    }

    @Test
    void aDeliveryIsNeverInTheFuture() {
        LogReading reading =
                read(file("id,Order Date,Ship Date", 20, at -> at + "," + day(at) + "," + day(at).plusYears(150)));
        assertThat(reading.mapping())
                .doesNotContainKey(ColumnRole.DELIVERED)
                .containsEntry(ColumnRole.PROMISED, "Ship Date");
        assertThat(roles(reading)).containsExactly("promised");
    }

    @Test
    void aColumnThatJoinsRowsOfOneRequestIsOfferedAsTheId() {
        LogReading reading =
                read(file("Date,Hours,K1,K2", 60, at -> day(at / 6) + ",2,dept " + at % 2 + ",x" + at / 3));
        assertThat(reading.questions().get(0).answers().get(0).options()).containsEntry("map", List.of("id=K2"));
    }

    @Test
    void aPriceForEachPieceIsMultipliedOut() {
        assertThat(first(read("id,Date,Qty,Unit Price\nA,2025-03-03,4,2.5\n")).price())
                .hasValue(10);
    }

    @Test
    void eventsInAnyOrderMakeOneOrderFromTheFirstToTheLast() {
        String text = file(
                "Case,Activity,Start,End",
                30,
                at -> "C" + at / 3 + ",step " + at % 3 + "," + day(at / 3 + 5 - 2 * (at % 3)) + ","
                        + (at == 27 ? "" : day(at / 3 + 6 - 2 * (at % 3))));
        List<Order> orders = read(text).log().orders();
        assertThat(orders).hasSize(10);
        assertThat(List.of(
                        orders.get(0).requested(),
                        orders.get(0).delivered(),
                        orders.get(9).delivered()))
                .containsExactly(Optional.of(day(1)), Optional.of(day(6)), Optional.empty());
        assertThat(read(text, option("rows", "orders")).log().orders()).hasSize(30);
    }

    @Test
    void aHistoryOfStatusesGivesTheDelivery() {
        List<String> statuses = List.of("Confirmed", "Welding", "Shipped");
        LogReading reading = read(file(
                "Order No,Status,Timestamp",
                30,
                at -> "S" + at / 3 + "," + statuses.get(at % 3) + "," + day(at / 3 + 7 * (at % 3))));
        assertThat(reading.summary())
                .isEqualTo(new LogSummary(
                        10,
                        Optional.of(day(0)),
                        Optional.of(day(9)),
                        OptionalInt.of(0),
                        OptionalInt.empty(),
                        OptionalInt.of(10)));
    }

    @Test
    void aNumberedLineCountsOnceAndAnotherRepeatGetsAWarning() {
        IntFunction<String> row = at -> "J" + at / 2 + "," + day(at / 2) + ",5,name " + at;
        assertThat(read(file("Job,Date,Hours,Contact,Line", 20, at -> row.apply(at) + ",1"))
                        .log()
                        .orders())
                .map(Order::hours)
                .containsOnly(5.0);
        assertThat(read(file("Job,Date,Hours,Colour", 20, row)).log().orders())
                .map(Order::hours)
                .containsOnly(10.0);
        assertThat(warnings).anyMatch(warning -> warning.contains("--rows repeats"));
        assertThat(read(file("Job,Date,Hours,Colour", 20, row), option("rows", "repeats"))
                        .log()
                        .orders())
                .map(Order::hours)
                .containsOnly(5.0);
    }

    @Test
    void statusesSayWhatIsInWorkAndTheUserNamesTheRest() {
        String text =
                "Job,Date,Status\n1,2025-03-03,3 - In Progress\n2,2025-03-03,Shipped (partial)\n3,2025-03-03,Z9\n4,2025-03-03,Not shipped\n";
        assertThat(read(text).summary().inWork()).hasValue(3);
        assertThat(warnings).anyMatch(warning -> warning.contains("--delivered Z9"));
        assertThat(read(text, option("delivered", "Z9")).log().orders())
                .map(Order::isDeliveredUndated)
                .containsExactly(false, false, true, false);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\"\"\"2025-03-03T06:00:00.000Z\"\"\",x",
                "2025-03-03 06:00:00a,x",
                "2025-03-03T06:00:00Zt,x",
                "2025-03-03,a\0b"
            })
    void aCellIsReadDespiteItsWrapping(String cells) {
        assertThat(first(read("id,requested,note\nA," + cells + "\n")).requested())
                .contains(START);
    }

    @Test
    void aReadingThatNoShopWouldRecogniseIsQuestioned() {
        read(file(
                "id,requested,hours,promised,delivered",
                200,
                at -> at + "," + day(2 * at) + ",4800," + day(2 * at + 900) + ","
                        + (at % 9 == 0 ? day(2 * at + 9) : "")));
        assertThat(warnings)
                .anyMatch(warning -> warning.contains("which is unlikely"))
                .anyMatch(warning -> warning.contains("--hours-per-piece"));
    }

    @Test
    void manyOldOrdersInWorkGetAWarning() {
        read(file(
                "id,requested,delivered",
                200,
                at -> at + "," + day(3 * at) + "," + (at % 6 == 0 || at > 195 ? "" : day(3 * at + 9))));
        assertThat(warnings).anyMatch(warning -> warning.contains("months old"));
    }
}

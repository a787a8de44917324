package org.lltq.io.log;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lltq.api.Scenario;
import org.lltq.api.Shop;
import org.lltq.io.ScenarioFiles;
import org.lltq.message.Message;
import org.lltq.shop.orders.Order;
import org.lltq.shop.orders.OrderLog;
import org.lltq.shop.promise.OrderLedger;

/** A log's orders that are on hold. */
class OnHoldTest {
    private static final LocalDate TODAY = LocalDate.of(2027, 3, 1);

    @TempDir
    Path folder;

    private final List<Message> warnings = new ArrayList<>();

    private OrderLog read(String rows) throws IOException {
        Path file = Files.writeString(folder.resolve("log.csv"), "Order No,Order Date,Hours,Status\n" + rows);
        return LogReader.read(file, "log.csv", LogOptions.USUAL, Shop.of(8, 8), warnings::add)
                .history(Shop.of(8, 8), warnings::add);
    }

    @Test
    void theyAreNamedAndAreNoWorkAhead() throws IOException {
        OrderLog log = read("A,2027-03-01,200,On Hold\nB,2027-03-01,6,Released\n");
        Scenario scenario = ScenarioFiles.read(Path.of("../examples/small-shop.yaml"));
        assertThat(OrderLedger.of(scenario, log).on(TODAY).backlogHours()).isEqualTo(6);
        assertThat(warnings)
                .map(Message::toString)
                .anyMatch(text -> text.contains("on hold") && text.endsWith(": 'A'"));
    }

    @Test
    void anOrderIsHeldOnlyIfAllItsLinesAre() throws IOException {
        OrderLog log = read(
                "A,2027-02-22,2,On Hold\nA,2027-02-22,3,Released\nB,2027-02-23,4,Gesperrt\nB,2027-02-23,5,HOLD\nC,2027-02-24,6,Off hold\n");
        assertThat(log.orders()).map(Order::isOnHold).containsExactly(false, true, false);
    }
}

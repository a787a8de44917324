package org.lltq.server.desk;

import java.time.LocalDate;
import java.util.Collection;
import org.lltq.api.CustomerClass;
import org.lltq.api.Scenario;
import org.lltq.api.Shop;
import org.lltq.api.Solution;
import org.lltq.message.Message;
import org.lltq.message.Setting;
import org.lltq.message.refusal.Refusal;
import org.lltq.server.book.BookEntry;
import org.lltq.shop.floor.CapacityHistory;
import org.lltq.shop.floor.Job;
import org.lltq.shop.orders.Order;
import org.lltq.shop.promise.FloorProjection;
import org.lltq.shop.promise.OrderLedger;

/** The solved shop, with the ledger of its book. */
public record SolvedShop(Solution solution, OrderLedger ledger) {

    /** Refuses a choice of prices, and order sizes by class. The engine supports both, but the desk does not. */
    public static Scenario requireSupported(Scenario scenario) {
        if (scenario.hasPrices()) {
            throw Refusal.of("prices", Message.of("deskWithPrices"));
        }
        for (CustomerClass customer : scenario.customers()) {
            if (customer.orderSize().isPresent()) {
                throw Refusal.of("customers", Message.of("deskWithClassSizes", customer.name()));
            }
        }
        return scenario;
    }

    public static SolvedShop of(Solution solution, CapacityHistory capacityHistory, Collection<BookEntry> entries) {
        SolvedShop quoter = new SolvedShop(solution, new OrderLedger(solution.scenario(), capacityHistory));
        entries.forEach(quoter::put);
        return quoter;
    }

    public void put(BookEntry entry) {
        ledger.put(entry.id(), entry.trail(), order(entry), source(entry));
    }

    /** Returns the schedule if an entry changed. A change that rewrites earlier days needs a whole ledger to try it on. */
    FloorProjection scheduleAfter(BookEntry entry, LocalDate today) {
        return ledger.after(today, entry.id(), entry.trail(), order(entry), source(entry))
                .map(FloorProjection::new)
                .orElseGet(() -> {
                    SolvedShop trial = supposing(solution, ledger.setup().capacityHistory(), today);
                    trial.put(entry);
                    return trial.schedule(today);
                });
    }

    private static Order order(BookEntry entry) {
        return entry.withoutSurcharge(entry.inTheEnd()).toBuilder()
                .id(entry.name())
                .customerName(entry.notes().customerName())
                .build();
    }

    private static Job.Source source(BookEntry entry) {
        return entry.offered().statesChance() ? Job.Source.QUOTED_HERE : Job.Source.TRACKED;
    }

    public Scenario scenario() {
        return solution.scenario();
    }

    /** Returns the shop with its overtime and breakdowns. */
    public Shop shop() {
        return ledger.layout().shop();
    }

    public FloorProjection schedule(LocalDate today) {
        return new FloorProjection(ledger.on(today));
    }

    /** Returns a copy to try a change on. */
    public SolvedShop supposing(Solution other, CapacityHistory capacityHistory, LocalDate today) {
        return new SolvedShop(other, ledger.supposing(other.scenario(), capacityHistory, today));
    }

    static void requireOpen(Shop shop, LocalDate date) {
        if (!shop.isOpen(date)) {
            throw Refusal.of(
                    Message.of("promiseOnClosedDay", Setting.of("promiseDate"), date, shop.plusWorkingDays(date, 0)));
        }
    }
}

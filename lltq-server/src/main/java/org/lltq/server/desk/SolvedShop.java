package org.lltq.server.desk;

import java.time.LocalDate;
import java.util.Collection;
import org.lltq.api.InvalidInputException;
import org.lltq.api.Scenario;
import org.lltq.api.Shop;
import org.lltq.api.Solution;
import org.lltq.server.book.BookEntry;
import org.lltq.shop.floor.CapacityHistory;
import org.lltq.shop.floor.Job;
import org.lltq.shop.promise.FloorProjection;
import org.lltq.shop.promise.OrderLedger;

/** The solved shop, with the ledger of its book. */
public record SolvedShop(Solution solution, OrderLedger ledger) {

    public static SolvedShop of(Solution solution, CapacityHistory capacityHistory, Collection<BookEntry> entries) {
        SolvedShop quoter = new SolvedShop(solution, new OrderLedger(solution.scenario(), capacityHistory));
        entries.forEach(quoter::put);
        return quoter;
    }

    public void put(BookEntry entry) {
        ledger.put(
                entry.id(),
                entry.trail(),
                entry.inTheEnd(),
                Double.isNaN(entry.details().statedChance()) ? Job.Source.TRACKED : Job.Source.QUOTED_HERE);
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
            throw new InvalidInputException("promiseDate is " + date
                    + ", on which the shop is closed; the next working day is " + shop.plusWorkingDays(date, 0));
        }
    }
}

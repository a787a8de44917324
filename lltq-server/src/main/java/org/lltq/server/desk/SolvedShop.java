package org.lltq.server.desk;

import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.lltq.api.InvalidInputException;
import org.lltq.api.Scenario;
import org.lltq.api.Shop;
import org.lltq.api.Solution;
import org.lltq.io.text.Numbers;
import org.lltq.report.result.PromiseView;
import org.lltq.server.book.BookEntry;
import org.lltq.shop.floor.CapacityHistory;
import org.lltq.shop.floor.Job;
import org.lltq.shop.orders.DatedOffer;
import org.lltq.shop.promise.FloorProjection;
import org.lltq.shop.promise.InquiryAppraisal;
import org.lltq.shop.promise.OrderLedger;

/** The solved shop, with the ledger of its book. */
public record SolvedShop(Solution solution, OrderLedger ledger) {

    static SolvedShop of(Solution solution, CapacityHistory capacityHistory, Collection<BookEntry> entries) {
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

    public PromiseView answer(QuoteRequest request, LocalDate today) {
        InquiryAppraisal appraisal = new InquiryAppraisal(solution, ledger.on(today), request.inquiry());
        request.promiseDate().ifPresent(date -> requireOpen(shop(), date));
        return request.promiseDate()
                .map(date -> new PromiseView(appraisal, Optional.of(appraisal.offerBy(date))))
                .orElseGet(() -> new PromiseView(appraisal));
    }

    static void requireOpen(Shop shop, LocalDate date) {
        if (!shop.isOpen(date)) {
            throw new InvalidInputException("promiseDate is " + date
                    + ", on which the shop is closed; the next working day is " + shop.plusWorkingDays(date, 0));
        }
    }

    /** Refuses a date whose chance has notably fallen since the sender saw it. */
    static void requireAsSeen(DatedOffer offer, double seenChance) {
        if (offer.terms().onTimeProbability() < seenChance - FloorProjection.NOTABLE) {
            throw new RefusedException(
                    RefusedException.CONFLICT,
                    "The book has changed: " + offer.date() + " now has a "
                            + Numbers.percent(offer.terms().onTimeProbability())
                            + " chance of being on time, against the " + Numbers.percent(seenChance)
                            + " that you saw. Nothing was recorded; choose the date again.");
        }
    }

    /** Open quotes reserve nothing, so orders won since, or days gone by, may have eaten this one's time. */
    List<String> staleness(BookEntry entry, LocalDate today) {
        LocalDate promised = entry.order().promised().orElse(null);
        Optional<InquiryAppraisal> appraisal =
                InquiryAppraisal.ofOrder(solution, ledger.withoutQuotes(today), entry.order());
        if (promised == null || appraisal.isEmpty()) {
            return List.of();
        }
        double now = appraisal.get().chanceOnceWon(promised);
        double then = entry.details().statedChance();
        if (now > (Double.isNaN(then) ? 1 : then) - FloorProjection.NOTABLE && !promised.isBefore(today)) {
            return List.of();
        }
        return List.of("The promised date " + promised
                + (FloorProjection.Risk.of(now) == FloorProjection.Risk.AT_RISK ? " no longer holds" : " is less safe")
                + ": the work will be done on " + appraisal.get().doneOnceWon()
                + ", and the chance of being on time is " + Numbers.percent(now)
                + (Double.isNaN(then) ? "." : ", against " + Numbers.percent(then) + " when quoted."));
    }
}

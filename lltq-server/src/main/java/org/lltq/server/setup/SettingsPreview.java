package org.lltq.server.setup;

import java.time.LocalDate;
import java.util.Optional;
import java.util.stream.Stream;
import org.lltq.api.Scenario;
import org.lltq.api.Shop;
import org.lltq.io.text.Json;
import org.lltq.io.text.Numbers;
import org.lltq.server.book.BookEntry;
import org.lltq.server.desk.Desk;
import org.lltq.server.desk.ImportPlan;
import org.lltq.server.desk.SolvedShop;
import org.lltq.server.view.FloorJson;
import org.lltq.shop.floor.CapacityHistory;
import org.lltq.shop.orders.DatedOffer;
import org.lltq.shop.orders.Inquiry;
import org.lltq.shop.orders.Operation;
import org.lltq.shop.promise.InquiryAppraisal;

/** What new settings would do to a usual order, and to the promises that have been made. */
record SettingsPreview(Desk desk, LocalDate today) {
    /** With {@code more}, the counts and hours that come with the settings, and with {@code plan} the quotes. */
    Json json(ProposedSettings proposal, Desk.ShopChange how, CapacityHistory more, Optional<ImportPlan> plan) {
        Scenario scenario = proposal.solution().scenario();
        Shop shop = scenario.shop().orElseThrow();
        Optional<SolvedShop> present = desk.quoterIfSetUp();
        long lastId = desk.book().before(Long.MAX_VALUE).stream()
                .mapToLong(BookEntry::id)
                .findFirst()
                .orElse(0);
        SolvedShop changed = SolvedShop.of(
                proposal.solution(),
                desk.capacityHistoryUnder(shop, how).plus(more),
                Stream.concat(
                                desk.book().entries().stream(),
                                plan.stream().flatMap(imported -> imported.addedAfter(lastId)))
                        .map(how.renames()::of)
                        .toList());
        double hours = Double.parseDouble(Numbers.significant(
                scenario.orderSize().mean()
                        * shop.hoursPerUnit()
                        / shop.workflow().overrun(),
                2));
        return proposal.evidence()
                .with("serviceLevel", scenario.serviceLevel())
                .with("onTimeTarget", scenario.onTimeTarget())
                .with(
                        "usualOrder",
                        Json.of("sizeHours", hours)
                                .with("before", present.map(quoter -> usualOffer(quoter, hours)))
                                .with("after", usualOffer(changed, hours)))
                .with(
                        "effects",
                        present.map(quoter -> new FloorJson(desk)
                                .effects(quoter.schedule(today).effectsOf(changed.schedule(today)))));
    }

    private Json usualOffer(SolvedShop quoter, double hours) {
        Optional<DatedOffer> offer = InquiryAppraisal.of(
                        quoter.solution(),
                        quoter.ledger().on(today),
                        Inquiry.of(Operation.of(hours))
                                .withCustomer(
                                        quoter.scenario().customers().get(0).name()))
                .offer();
        return Json.of("promiseDate", offer.map(DatedOffer::date))
                .with("onTimeProbability", offer.map(given -> given.terms().onTimeProbability()))
                .with("winProbability", offer.map(given -> given.terms().winProbability()));
    }
}

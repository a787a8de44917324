package org.lltq.report.result;

import java.io.Writer;
import java.time.LocalDate;
import java.util.function.Consumer;
import org.lltq.api.CustomerClass;
import org.lltq.api.Scenario;
import org.lltq.api.Shop;
import org.lltq.api.SimulatedQuote;
import org.lltq.api.State;
import org.lltq.io.text.CsvWriter;

/** Writes simulated quotes as CSV: in model units, or with a shop as a dated log such as {@code fit} reads. */
public final class SimulationLog implements Consumer<SimulatedQuote> {
    private final CsvWriter csv;
    private final Scenario scenario;
    private final LocalDate firstDay;
    private int number;

    public SimulationLog(Writer out, Scenario scenario, LocalDate start) {
        this.scenario = scenario;
        csv = new CsvWriter(out);
        firstDay = scenario.shop().map(shop -> shop.plusWorkingDays(start, 0)).orElse(start);
        String headings = scenario.shop().isPresent()
                ? "id requested customer size promised leadTime outcome delivered price"
                : "id time customer size backlog reputation leadTime outcome tardiness profit priceFactor";
        csv.headings(headings, scenario.hasPrices() ? "" : "priceFactor");
    }

    @Override
    public void accept(SimulatedQuote quote) {
        number++;
        State state = quote.state();
        CustomerClass customer = scenario.customers().get(scenario.customerIndex(state));
        Integer leadTime = quote.leadTime().isPresent() ? quote.leadTime().getAsInt() : null;
        String outcome = leadTime == null ? "declined" : quote.won() ? "won" : "lost";
        if (scenario.shop().isEmpty()) {
            Double tardiness = quote.won() && leadTime != null ? Math.max(0, quote.deliveredAfter() - leadTime) : null;
            csv.row(
                    number,
                    quote.time(),
                    customer.name(),
                    state.orderSize(),
                    state.backlog(),
                    state.reputation(),
                    leadTime,
                    outcome,
                    tardiness,
                    quote.profit(),
                    leadTime == null ? null : quote.priceFactor());
            return;
        }
        Shop shop = scenario.shop().get();
        LocalDate requested = shop.afterDaysWorked(firstDay.minusDays(1), shop.days(quote.time()) + 1e-6);
        csv.row(
                number,
                requested,
                customer.name(),
                state.orderSize() * shop.hoursPerUnit(),
                leadTime == null ? null : shop.promiseDate(requested, leadTime),
                leadTime == null ? null : shop.days(leadTime),
                // The shop itself declined; a log's "declined" would read as the customer's no.
                leadTime == null ? "not quoted" : outcome,
                quote.won() ? shop.afterDaysWorked(requested, Math.max(0, shop.days(quote.deliveredAfter()))) : null,
                customer.revenue() * state.orderSize() * quote.priceFactor());
    }
}

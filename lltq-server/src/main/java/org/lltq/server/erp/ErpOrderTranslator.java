package org.lltq.server.erp;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lltq.api.CustomerClass;
import org.lltq.api.InvalidInputException;
import org.lltq.api.Scenario;
import org.lltq.api.State;
import org.lltq.api.erp.SalesOrder;
import org.lltq.io.erp.ConnectionFile;
import org.lltq.io.text.ItemText;
import org.lltq.io.text.Numbers;
import org.lltq.io.text.UserText;
import org.lltq.server.book.BookEntry;
import org.lltq.server.book.EntryDetails;
import org.lltq.server.book.QuoteStatus;
import org.lltq.shop.floor.OrderTrail;
import org.lltq.shop.floor.ShopLayout;
import org.lltq.shop.orders.Line;
import org.lltq.shop.orders.Operation;
import org.lltq.shop.orders.Order;
import org.lltq.shop.orders.Outcome;

/** Turns an ERP's orders into the book's entries. */
final class ErpOrderTranslator {

    private static final int MOST_NAMED = 10;
    private static final double MOST_HOURS = 1e6;

    private final ConnectionFile file;
    private final Optional<Scenario> scenario;
    private final Optional<ShopLayout> layout;
    private final SortedSet<String> byDefault = new TreeSet<>();
    private final SortedSet<String> strangeCentres = new TreeSet<>();

    /**
     * An order as an entry that has no id or turn yet.
     *
     * @param unknown the products for which there are no hours; with any, the entry has no work
     */
    record Filed(BookEntry entry, List<String> unknown) {
        BookEntry enteredAt(long turn) {
            return new BookEntry(0, turn, entry.marked(), entry.order(), OrderTrail.ofRow(turn), entry.details());
        }
    }

    /** Without a scenario, as before the set-up, every centre and class is taken as it comes. */
    ErpOrderTranslator(ConnectionFile file, Optional<Scenario> scenario) {
        this.file = file;
        this.scenario = scenario;
        layout = scenario.flatMap(Scenario::shop).map(ShopLayout::new);
    }

    /** Refuses a connection that names a centre or class which the shop lacks. */
    void check() {
        file.products()
                .forEach((code, steps) -> steps.stream()
                        .filter(step -> !step.workCentre().isEmpty())
                        .forEach(step -> inFile(
                                "products." + code,
                                () -> layout.ifPresent(known -> known.require(step.workCentre())))));
        file.customers()
                .forEach((name, kind) -> inFile(
                        "customers." + name,
                        () -> scenario.ifPresent(known -> known.customerIndex(State.of(kind, 1, 0, 0)))));
    }

    private static void inFile(String key, Runnable check) {
        try {
            check.run();
        } catch (InvalidInputException e) {
            throw new InvalidInputException(key, UserText.printable(key) + ": " + e.getMessage());
        }
    }

    Filed of(SalesOrder sale, String reference) {
        List<String> unknown = new ArrayList<>();
        List<Operation> work = new ArrayList<>();
        double shipped = 0;
        for (SalesOrder.Line line : sale.lines()) {
            Optional<List<Operation>> own = operations(line);
            own.ifPresentOrElse(work::addAll, () -> unknown.add(ItemText.cut(line.product())));
            shipped += Math.max(0, Math.min(1, line.shipped() / line.quantity())) * hours(own.orElse(List.of()));
        }
        if (hours(work) > MOST_HOURS) {
            throw new InvalidInputException("its lines come to " + Numbers.plain(hours(work))
                    + " hours, and the limit is 1,000,000; check the quantities");
        }
        List<Operation> route = !unknown.isEmpty() || hours(work) == 0
                ? List.of()
                : sale.lines().size() == 1 ? work : byCentre(work);
        QuoteStatus status = switch (sale.stage()) {
            case QUOTATION -> QuoteStatus.OPEN;
            case LOST -> QuoteStatus.LOST;
            case CONFIRMED -> QuoteStatus.WON;
            case DELIVERED -> QuoteStatus.DELIVERED;
            case CANCELLED -> QuoteStatus.CANCELLED;
        };
        SalesOrder.Dates dates = sale.dates();
        Optional<LocalDate> decided = dates.decided().filter(day -> status != QuoteStatus.OPEN);
        Optional<LocalDate> delivered = dates.lastShipment().filter(day -> status == QuoteStatus.DELIVERED);
        // An order that was entered afterwards was still asked for before it was won or shipped.
        LocalDate requested = Stream.of(Optional.of(dates.requested()), decided, delivered)
                .flatMap(Optional::stream)
                .min(Comparator.naturalOrder())
                .orElseThrow();
        boolean inPart = status == QuoteStatus.WON
                && dates.lastShipment().isPresent()
                && shipped > 0
                && shipped < hours(route) - 1e-6;
        Order order = Order.builder()
                .id(reference)
                .customer(customerClass(sale.customer()))
                .route(route)
                .outcome(status.outcome())
                .requested(requested)
                .promised(dates.promised().orElse(null))
                .decided(decided.orElse(status.outcome() == Outcome.WON ? requested : null))
                .delivered(delivered.orElse(null))
                .deliveredUndated(status == QuoteStatus.DELIVERED)
                .price(sale.price().orElse(-1) >= 0 ? sale.price().getAsDouble() : Double.NaN)
                .lines(
                        inPart
                                ? List.of(
                                        new Line(shipped, dates.promised(), dates.lastShipment()),
                                        new Line(hours(route) - shipped, dates.promised(), Optional.empty()))
                                : List.of())
                .build();
        EntryDetails details = EntryDetails.NONE.withWords(ItemText.cut(sale.customer()), "");
        return new Filed(
                new BookEntry(
                        0,
                        0,
                        status,
                        order,
                        OrderTrail.ofRow(0),
                        dates.validUntil()
                                .map(day -> details.standingUntil(day.isBefore(requested) ? requested : day))
                                .orElse(details)),
                unknown);
    }

    /** What the file says of a product counts first, then the system's own routing, and then the file's default. */
    private Optional<List<Operation>> operations(SalesOrder.Line line) {
        List<ConnectionFile.Step> listed = file.products().get(line.product().strip());
        if (listed == null && !line.routing().isEmpty()) {
            line.routing().stream()
                    .map(SalesOrder.Step::workCentre)
                    .filter(centre -> layout.isPresent() && layout.get().indexOf(centre.strip()) < 0)
                    .forEach(centre -> strangeCentres.add(ItemText.cut(centre)));
            return Optional.of(line.routing().stream()
                    .map(step -> new Operation(ItemText.cut(step.workCentre()), tidy(step.hours())))
                    .toList());
        }
        if (listed == null && file.products().containsKey(ConnectionFile.DEFAULT)) {
            byDefault.add(ItemText.cut(line.product()));
            listed = file.products().get(ConnectionFile.DEFAULT);
        }
        return Optional.ofNullable(listed)
                .map(steps -> steps.stream()
                        .map(step -> new Operation(
                                step.workCentre(), tidy(step.setup() + step.hoursPerPiece() * line.quantity())))
                        .filter(step -> step.hours() > 0 || !step.workCentre().isEmpty())
                        .toList());
    }

    /** Several lines go through the shop together, and visit each centre once. */
    private static List<Operation> byCentre(List<Operation> work) {
        Map<String, Operation> sums = new LinkedHashMap<>();
        work.forEach(step -> sums.merge(
                step.workCentre().toLowerCase(Locale.ROOT),
                step,
                (one, other) -> new Operation(one.workCentre(), tidy(one.hours() + other.hours()))));
        return List.copyOf(sums.values());
    }

    private String customerClass(String name) {
        return Optional.ofNullable(file.customers().get(name.strip()))
                .or(() -> scenario.stream()
                        .flatMap(known -> known.customers().stream())
                        .map(CustomerClass::name)
                        .filter(name.strip()::equalsIgnoreCase)
                        .findFirst())
                .orElse(file.customers().getOrDefault(ConnectionFile.DEFAULT, ""));
    }

    private static double hours(List<Operation> work) {
        return work.stream().mapToDouble(Operation::hours).sum();
    }

    private static double tidy(double hours) {
        return Math.rint(1e6 * hours) / 1e6;
    }

    /** Tells what was assumed so far. */
    List<String> assumptions() {
        List<String> said = new ArrayList<>();
        if (!byDefault.isEmpty()) {
            said.add("products that are not listed took the default hours: " + names(byDefault));
        }
        if (!strangeCentres.isEmpty()) {
            said.add("the shop lacks these work centres of the ERP, so their hours were spread over all: "
                    + names(strangeCentres));
        }
        return said;
    }

    static String names(Collection<String> all) {
        return all.stream().limit(MOST_NAMED).map(UserText::quoted).collect(Collectors.joining(", "))
                + (all.size() > MOST_NAMED ? " and " + (all.size() - MOST_NAMED) + " more" : "");
    }
}

package org.lltq.server.erp;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.lltq.api.erp.SalesOrder;
import org.lltq.io.erp.ConnectionFile;
import org.lltq.io.text.ItemText;
import org.lltq.message.Message;
import org.lltq.message.refusal.Refusal;
import org.lltq.server.book.Part;
import org.lltq.server.desk.Desk;
import org.lltq.shop.orders.Inquiry;
import org.lltq.shop.orders.Item;
import org.lltq.shop.orders.LineItem;
import org.lltq.shop.orders.Operation;

/** Finds the work of an ERP's lines, and notes what it had to assume. */
final class ErpWork {
    private static final double MOST_HOURS = 1e6;
    private static final int MOST_OPERATIONS = 200;
    private static final double WEEK = 7;

    private final ConnectionFile file;
    private final Optional<Desk> desk;
    private final SortedSet<String> byDefault = new TreeSet<>();
    private final SortedSet<String> byForecast = new TreeSet<>();
    private final SortedSet<String> strangeCentres = new TreeSet<>();

    /** The lines that are work, and the hours and pieces of them that have been shipped. */
    record Work(Inquiry lines, double hoursShipped, double piecesShipped) {}

    /** Without a desk, as before the set-up, every centre is taken as it comes. */
    ErpWork(ConnectionFile file, Optional<Desk> desk) {
        this.file = file;
        this.desk = desk;
    }

    /**
     * Returns the order's work; nothing if no line is work. If the ERP no longer gives a line's material time, the one that it
     * {@code had} stays.
     */
    Optional<Work> of(SalesOrder sale, List<LineItem> had) {
        boolean hasGoods = sale.lines().stream().anyMatch(line -> !line.service());
        List<Inquiry> lines = new ArrayList<>();
        double hoursShipped = 0;
        double piecesShipped = 0;
        for (SalesOrder.Line line : sale.lines()) {
            Item item = item(line, had);
            Optional<List<Operation>> route = route(line, item, hasGoods);
            double hours = route.stream()
                    .flatMap(List::stream)
                    .mapToDouble(Operation::hours)
                    .sum();
            if (hours > MOST_HOURS) {
                throw Refusal.of(Message.of("erpLineTooLarge", hours));
            }
            if (route.isEmpty()
                    || hours > 0
                    || route.get().stream().anyMatch(step -> !step.workCentre().isEmpty())) {
                lines.add(Inquiry.of(route.orElse(List.of()).toArray(Operation[]::new))
                        .withItem(item));
                double share = Math.max(0, Math.min(1, line.shipped() / line.quantity()));
                hoursShipped += share * hours;
                piecesShipped += share * line.quantity();
            }
        }
        return lines.isEmpty() ? Optional.empty() : Optional.of(new Work(together(lines), hoursShipped, piecesShipped));
    }

    private Item item(SalesOrder.Line line, List<LineItem> had) {
        Item item = Item.of(ItemText.cut(line.product()), line.quantity());
        double workdays =
                desk.map(known -> known.quoter().shop().workdays().size()).orElse(5);
        OptionalDouble days = line.materialDays().isPresent()
                ? OptionalDouble.of(Math.ceil(line.materialDays().getAsDouble() * workdays / WEEK - 1e-9))
                : Stream.concat(
                                had.stream()
                                        .map(LineItem::item)
                                        .filter(other -> other.part().equals(item.part()))
                                        .map(Item::materialDays),
                                saved(item).map(Part::materialDays).stream())
                        .flatMapToDouble(OptionalDouble::stream)
                        .findFirst();
        return days.isPresent() ? item.withMaterialDays(days.getAsDouble()) : item;
    }

    private Optional<Part> saved(Item item) {
        return desk.flatMap(known -> known.book().parts().saved(item.part()));
    }

    /**
     * Finds a line's route: in the connection file, the ERP's routing, the desk's parts or the file's default, in that order.
     * With none, the forecast judges the work. A service sold with goods is a fee, such as freight, and has no work.
     */
    private Optional<List<Operation>> route(SalesOrder.Line line, Item item, boolean besideGoods) {
        List<ConnectionFile.Step> listed = file.products().get(line.product().strip());
        if (listed != null) {
            return Optional.of(route(listed, line.quantity()));
        }
        if (!line.routing().isEmpty()) {
            return Optional.of(line.routing().stream()
                    .map(step -> new Operation(centre(ItemText.cut(step.workCentre())), tidy(step.hours())))
                    .toList());
        }
        if (saved(item).filter(part -> !part.operations().isEmpty()).isPresent()) {
            return desk.map(known -> known.parts().route(item));
        }
        if (line.service() && besideGoods) {
            return Optional.of(List.of());
        }
        Optional<List<ConnectionFile.Step>> usual =
                Optional.ofNullable(file.products().get(ConnectionFile.DEFAULT));
        (usual.isPresent() ? byDefault : byForecast).add(item.part());
        return usual.map(steps -> route(steps, line.quantity()));
    }

    private List<Operation> route(List<ConnectionFile.Step> steps, double quantity) {
        return steps.stream()
                .map(step ->
                        new Operation(centre(step.workCentre()), tidy(step.setup() + step.hoursPerPiece() * quantity)))
                .filter(step -> step.hours() > 0 || !step.workCentre().isEmpty())
                .toList();
    }

    private String centre(String named) {
        String name = desk.map(known -> known.book().formerCentres().of(named.strip()))
                .orElse(named);
        if (!name.isEmpty()
                && desk.isPresent()
                && desk.get().quoter().ledger().layout().indexOf(name) < 0) {
            strangeCentres.add(name);
        }
        return name;
    }

    /**
     * Joins the lines, which are made side by side. Too many for one order are merged into one line that visits each centre
     * once.
     */
    private static Inquiry together(List<Inquiry> lines) {
        if (lines.size() <= LineItem.MOST
                && lines.stream()
                                .mapToInt(line -> Math.max(1, line.route().size()))
                                .sum()
                        <= MOST_OPERATIONS) {
            return Inquiry.ofLines(lines);
        }
        Map<String, Operation> sums = new LinkedHashMap<>();
        lines.stream()
                .flatMap(line -> line.route().stream())
                .forEach(step -> sums.merge(
                        step.workCentre().toLowerCase(Locale.ROOT),
                        step,
                        (one, other) -> new Operation(one.workCentre(), tidy(one.hours() + other.hours()))));
        return Inquiry.of(sums.values().toArray(Operation[]::new))
                .withItem(Item.NONE
                        .withQuantity(lines.stream()
                                .mapToDouble(line -> line.item().quantity().orElse(0))
                                .sum())
                        .withMaterialDays(lines.stream()
                                .mapToDouble(line -> line.item().materialDays().orElse(0))
                                .max()
                                .orElse(0)));
    }

    private static double tidy(double hours) {
        return Math.rint(1e6 * hours) / 1e6;
    }

    /** Tells what was assumed so far. */
    List<Message> assumptions() {
        List<Message> said = new ArrayList<>();
        if (!byDefault.isEmpty()) {
            said.add(Message.of("erpDefaultHours", SyncReport.names(byDefault)));
        }
        if (!byForecast.isEmpty()) {
            said.add(Message.of("erpForecastHours", SyncReport.names(byForecast)));
        }
        if (!strangeCentres.isEmpty()) {
            said.add(Message.of("erpStrangeCentres", SyncReport.names(strangeCentres)));
        }
        return said;
    }
}

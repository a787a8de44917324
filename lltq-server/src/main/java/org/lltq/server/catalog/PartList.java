package org.lltq.server.catalog;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.lltq.server.book.Book;
import org.lltq.server.book.Part;
import org.lltq.shop.floor.ShopLayout;
import org.lltq.shop.orders.Inquiry;
import org.lltq.shop.orders.Item;
import org.lltq.shop.orders.LineItem;
import org.lltq.shop.orders.Operation;

/** The parts that the book knows. Until a planner saves one, it is made as its last orders were. */
public record PartList(Book book, ShopLayout layout) {
    private static final int ORDERS_LOOKED_AT = 20;

    /** The share of the hours taken as set-up when all past orders had one quantity, and so cannot show it. */
    private static final double USUAL_SHARE_OF_SETUP = 0.3;

    /** One line of a past order. */
    private record Lot(double quantity, List<Operation> route) {
        List<String> centres() {
            return route.stream()
                    .map(step -> step.workCentre().toLowerCase(Locale.ROOT))
                    .toList();
        }
    }

    public Part of(String name) {
        return book.parts().saved(name).orElseGet(() -> fromOrders(name));
    }

    /** Takes the route of the latest order, and fits each step's hours to the quantities of the orders that went the same way. */
    private Part fromOrders(String name) {
        List<Lot> lots = new ArrayList<>();
        book.parts().entries(name).stream().limit(ORDERS_LOOKED_AT).forEach(entry -> {
            for (int line = 0; line < entry.lineItems().size(); line++) {
                Item item = entry.lineItems().get(line).item();
                List<Operation> route = ShopLayout.ofLine(entry.order().route(), line);
                if (item.part().equalsIgnoreCase(name.strip())
                        && item.quantity().isPresent()
                        && route.stream()
                                .anyMatch(step ->
                                        step.hours() > 0 || !step.workCentre().isEmpty())) {
                    lots.add(new Lot(item.quantity().getAsDouble(), route));
                }
            }
        });
        List<Lot> alike = lots.stream()
                .filter(lot -> lot.centres().equals(lots.get(0).centres()))
                .toList();
        List<Lot> timed = alike.stream()
                .filter(lot -> lot.route.stream().anyMatch(step -> step.hours() > 0))
                .toList();
        return new Part(
                book.parts().spelling(name).orElse(name),
                "",
                IntStream.range(0, lots.isEmpty() ? 0 : lots.get(0).route.size())
                        .mapToObj(at -> step(timed.isEmpty() ? alike : timed, at))
                        .toList(),
                OptionalDouble.empty());
    }

    /** Least squares of hours = set-up + time for each piece · quantity, with neither below 0. */
    private static Part.Step step(List<Lot> lots, int at) {
        double quantity = lots.stream().mapToDouble(Lot::quantity).average().orElseThrow();
        double hours = lots.stream()
                .mapToDouble(lot -> lot.route.get(at).hours())
                .average()
                .orElseThrow();
        double spread = lots.stream()
                .mapToDouble(lot -> Math.pow(lot.quantity - quantity, 2))
                .sum();
        double slope = spread < 1e-12
                ? (1 - USUAL_SHARE_OF_SETUP) * hours / quantity
                : lots.stream()
                                .mapToDouble(lot -> (lot.quantity - quantity)
                                        * (lot.route.get(at).hours() - hours))
                                .sum()
                        / spread;
        double perPiece = Math.max(0, Math.min(hours / quantity, slope));
        Operation latest = lots.get(0).route.get(at);
        return new Part.Step(
                latest.workCentre(),
                Math.rint(1e3 * (hours - perPiece * quantity)) / 1e3,
                new BigDecimal(perPiece).round(new MathContext(4)).doubleValue(),
                latest.outsideDays(),
                "");
    }

    /** Returns the attributes that all of a part's latest orders share, if it has at least two. */
    public Map<String, String> usualAttributes(String name) {
        List<Item> items = book.parts().entries(name).stream()
                .limit(ORDERS_LOOKED_AT)
                .flatMap(entry -> entry.lineItems().stream())
                .map(LineItem::item)
                .filter(item -> item.part().equalsIgnoreCase(name.strip())
                        && !item.attributes().isEmpty())
                .toList();
        Map<String, String> shared =
                new TreeMap<>(items.size() < 2 ? Map.of() : items.get(0).attributes());
        shared.entrySet()
                .removeIf(attribute -> items.stream()
                        .anyMatch(item ->
                                !attribute.getValue().equals(item.attributes().get(attribute.getKey()))));
        return shared;
    }

    /** Returns the hours of an inquiry that its parts spend on set-up, whatever their quantities. */
    public double setUpHours(Inquiry inquiry) {
        return inquiry.lines().stream()
                .filter(line -> !line.item().part().isEmpty()
                        && line.item().quantity().isPresent()
                        && !line.route().isEmpty())
                .flatMap(line -> of(line.item().part()).operations().stream())
                .mapToDouble(Part.Step::setupHours)
                .sum();
    }

    /** Gives each line that names a part its route and its material's lead time, unless it has its own. */
    public Inquiry complete(Inquiry inquiry) {
        return inquiry.withLines(
                inquiry.lines().stream().map(this::completeLine).toList());
    }

    private Inquiry completeLine(Inquiry line) {
        Item item = line.item();
        if (item.part().isEmpty()) {
            return line;
        }
        Part part = of(item.part());
        boolean waits = item.materialDate().isEmpty()
                && item.materialDays().isEmpty()
                && part.materialDays().isPresent();
        return new Inquiry(
                        line.route().isEmpty() ? route(item) : line.route(),
                        line.customer(),
                        line.price(),
                        line.margin())
                .withItem(waits ? item.withMaterialDays(part.materialDays().getAsDouble()) : item);
    }

    /** Returns an item whose part has changed. What it had only from the earlier part gives way to what the new one has. */
    public Item withMaterialOfNewPart(Item earlier, Item item) {
        Item result = item;
        if (item.materialDays().isEmpty()
                || item.materialDays().equals(earlier.materialDays())
                        && item.materialDays().equals(of(earlier.part()).materialDays())) {
            result = item.withMaterialDays(
                    item.materialDate().isEmpty() ? of(item.part()).materialDays() : OptionalDouble.empty());
        }
        Map<String, String> usual = usualAttributes(item.part());
        for (Map.Entry<String, String> former : usualAttributes(earlier.part()).entrySet()) {
            if (former.getValue().equals(item.attributes().get(former.getKey()))) {
                result = result.withAttribute(former.getKey(), usual.getOrDefault(former.getKey(), ""));
            }
        }
        return result;
    }

    /**
     * Returns the part's route for an item. It is empty where the forecast judges better: without a quantity, or if past orders
     * name no centre.
     */
    public List<Operation> route(Item item) {
        Part part = of(item.part());
        boolean sized =
                item.quantity().isPresent() || part.operations().stream().allMatch(step -> step.hoursPerPiece() == 0);
        boolean placed = layout.listsCentres()
                && part.operations().stream().allMatch(step -> layout.indexOf(step.workCentre()) >= 0);
        if (!sized || !placed && book.parts().saved(item.part()).isEmpty()) {
            return List.of();
        }
        List<Operation> route = part.route(item.quantity().orElse(0));
        boolean timed = route.stream().anyMatch(step -> step.hours() > 0);
        return route.stream()
                .map(this::placed)
                .filter(step -> step.hours() > 0 || !step.workCentre().isEmpty() && (!timed || isOutside(step)))
                .toList();
    }

    /** Fits a step to today's shop. The hours of a centre that no longer exists are spread over the others. */
    private Operation placed(Operation step) {
        return layout.indexOf(step.workCentre()) < 0
                ? Operation.of(step.hours())
                : isOutside(step) ? step : new Operation(step.workCentre(), step.hours());
    }

    private boolean isOutside(Operation step) {
        return layout.centre(layout.indexOf(step.workCentre())).isOutside();
    }
}

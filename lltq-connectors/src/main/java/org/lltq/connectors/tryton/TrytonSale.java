package org.lltq.connectors.tryton;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.lltq.api.erp.SalesOrder;
import org.lltq.connectors.JsonRows;

/** One sale as Tryton gives it, and what it means. */
record TrytonSale(JsonNode sale, ZoneId zone) {
    static final String FIELDS = String.join(
            " ",
            "_timestamp number state shipment_state shipment_method create_date write_date sale_date shipping_date untaxed_amount currency warehouse party.name",
            "lines.type lines.quantity lines.unit.factor lines.description lines.product.code lines.product.name lines.product.type lines.product.default_uom.factor",
            "lines.moves.state lines.moves.internal_quantity shipments.state shipments.effective_date");

    /** Returns the day whose rate of exchange applies. */
    LocalDate day() {
        return TrytonRpc.date(sale.path("sale_date")).orElse(LocalDate.ofInstant(createdAt(sale), zone));
    }

    boolean isQuotation() {
        return JsonRows.text(sale, "state").matches("draft|quotation");
    }

    /**
     * Returns it as an order.
     *
     * @param rate how much of its currency one of the company's buys; 0 if that is not known
     * @param planned the days on which Tryton would ship its lines
     */
    SalesOrder order(double rate, List<LocalDate> planned, TrytonMaterial material) {
        List<SalesOrder.Line> lines = sale.path("lines.")
                .valueStream()
                .filter(line -> JsonRows.text(line, "type").equals("line") && JsonRows.number(line, "quantity") > 0)
                .map(line -> line(line, material))
                .toList();
        // Tryton calls a sale done at once if it has nothing to ship or to invoice by itself.
        boolean ships = !JsonRows.text(sale, "shipment_method").equals("manual")
                        && lines.stream().anyMatch(line -> !line.service())
                || !sale.path("shipments.").isEmpty();
        SalesOrder.Stage stage = stage(lines, ships);
        Optional<LocalDate> decided = switch (stage) {
            case QUOTATION -> Optional.empty();
            case LOST -> Optional.of(LocalDate.ofInstant(changedAt(sale), zone));
            default -> TrytonRpc.date(sale.path("sale_date"));
        };
        Optional<LocalDate> shipped = done(sale.path("shipments."))
                .flatMap(shipment -> TrytonRpc.date(shipment.path("effective_date")).stream())
                .max(Comparator.naturalOrder());
        Optional<LocalDate> promised = TrytonRpc.date(sale.path("shipping_date"));
        // The time stamp may count only whole seconds, and does not change when a line does, so it cannot be the
        // version alone.
        String version = sale.path("_timestamp").asText() + " " + JsonRows.text(sale, "state") + " " + promised;
        return new SalesOrder(
                sale.path("id").asText(),
                reference(),
                version,
                JsonRows.text(sale.path("party."), "name"),
                stage,
                new SalesOrder.Dates(
                        LocalDate.ofInstant(createdAt(sale), zone),
                        decided,
                        promised,
                        TrytonRpc.date(sale.path("quotation_expire")),
                        shipped),
                TrytonRpc.decimal(sale.path("untaxed_amount")).stream()
                        .filter(any -> rate > 0)
                        .map(amount -> Math.rint(100 * amount / rate) / 100)
                        .findAny(),
                lines,
                new SalesOrder.Handling(
                        ships,
                        notBefore(promised, planned),
                        JsonRows.text(sale, "state").equals("draft"),
                        true));
    }

    /** No date may lie before the sale's. A line ships on the later of the sale's date and the end of its product's lead time. */
    private Optional<LocalDate> notBefore(Optional<LocalDate> promised, List<LocalDate> planned) {
        return Stream.concat(
                        Stream.of(day()), planned.stream().filter(day -> day.isAfter(promised.orElse(LocalDate.MIN))))
                .max(Comparator.naturalOrder());
    }

    /** A sale gets its number when it is first quoted. */
    String reference() {
        return JsonRows.text(sale, "number").isEmpty()
                ? "draft " + sale.path("id").asText()
                : JsonRows.text(sale, "number");
    }

    private SalesOrder.Stage stage(List<SalesOrder.Line> lines, boolean ships) {
        // Tryton keeps a sale with a return in the state waiting, even after everything has been shipped.
        boolean sent = JsonRows.text(sale, "shipment_state").equals("sent")
                || JsonRows.text(sale, "state").equals("done")
                || lines.stream().allMatch(line -> line.service() || line.shipped() >= line.quantity());
        return switch (JsonRows.text(sale, "state")) {
            case "draft", "quotation" -> SalesOrder.Stage.QUOTATION;
            case "cancelled", "cancel" -> SalesOrder.Stage.LOST;
            case "confirmed", "processing", "done" ->
                ships && sent ? SalesOrder.Stage.DELIVERED : SalesOrder.Stage.CONFIRMED;
            default ->
                throw new IllegalArgumentException("its state is " + sale.get("state") + ", which lltq does not know");
        };
    }

    private SalesOrder.Line line(JsonNode line, TrytonMaterial material) {
        JsonNode product = line.path("product.");
        double quantity = JsonRows.number(line, "quantity") * ownUnits(line, "unit");
        boolean service = !product.isObject() || JsonRows.text(product, "type").equals("service");
        return new SalesOrder.Line(
                Stream.of(
                                JsonRows.text(product, "code"),
                                JsonRows.text(product, "name"),
                                JsonRows.text(line, "description"))
                        .filter(name -> !name.isBlank())
                        .findFirst()
                        .orElse(""),
                quantity,
                done(line.path("moves."))
                        .mapToDouble(move -> move.path("internal_quantity").asDouble())
                        .sum(),
                List.of(),
                service,
                isQuotation() && !service
                        ? material.days(
                                product.path("id").asLong(),
                                quantity,
                                sale.path("warehouse").asLong())
                        : OptionalDouble.empty());
    }

    /** Returns the factor from a row's unit to its product's own unit. */
    static double ownUnits(JsonNode row, String unit) {
        double factor = row.path(unit + ".").path("factor").asDouble();
        double own = row.at("/product./default_uom./factor").asDouble();
        return factor > 0 && own > 0 ? factor / own : 1;
    }

    private static Stream<JsonNode> done(JsonNode rows) {
        return rows.valueStream().filter(row -> JsonRows.text(row, "state").matches("done|shipped"));
    }

    static Instant changedAt(JsonNode row) {
        return TrytonRpc.instant(row.path("write_date")).orElseGet(() -> createdAt(row));
    }

    private static Instant createdAt(JsonNode row) {
        return TrytonRpc.instant(row.path("create_date"))
                .orElseThrow(() -> new IllegalArgumentException("it has no create_date"));
    }
}

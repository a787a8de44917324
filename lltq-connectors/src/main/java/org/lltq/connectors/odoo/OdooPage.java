package org.lltq.connectors.odoo;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.lltq.api.erp.ErpException;
import org.lltq.api.erp.SalesOrder;
import org.lltq.connectors.Company;
import org.lltq.connectors.JsonRows;

/** A page of Odoo's sales orders, with their lines, products, deliveries and work orders. */
final class OdooPage {
    private static final Pattern CODE_IN_NAME = Pattern.compile("\\[([^]]+)] .*", Pattern.DOTALL);

    final Map<Long, JsonNode> orders;

    private final OdooApi api;
    private final ZoneId zone;
    private final OdooRoutings routings;
    private final Map<Long, JsonNode> lines;
    private final Map<Long, JsonNode> partners;
    private final Company company;
    private final Map<Long, JsonNode> pickings;
    private final Map<Long, OdooSupply> supplies;

    OdooPage(OdooApi api, List<Long> ids, OdooRoutings routings, ZoneId zone, Company company) {
        this.company = company;
        this.api = api;
        this.routings = routings;
        this.zone = zone;
        orders = api.byId(
                "sale.order",
                ids,
                "name state partner_id create_date write_date date_order commitment_date validity_date",
                "order_line amount_untaxed? currency_id? currency_rate? delivery_status? picking_ids?");
        lines = api.byId(
                "sale.order.line",
                listed("order_line"),
                "product_id product_uom_qty name? display_type? is_downpayment? qty_delivered? product_uom_id?");
        routings.products.load(OdooApi.links(lines.values(), "product_id"));
        partners = api.byId("res.partner", OdooApi.links(orders.values(), "partner_id"), "commercial_partner_id");
        pickings = api.byId("stock.picking", listed("picking_ids"), "date_done state? picking_type_code?");
        supplies = OdooSupply.of(
                api,
                routings.products,
                orders.values().stream()
                        .filter(order -> JsonRows.text(order, "state").equals("sale"))
                        .flatMap(order -> JsonRows.ids(order.path("order_line")).stream())
                        .filter(lines::containsKey)
                        .map(lines::get)
                        .toList());
    }

    private List<Long> listed(String field) {
        return orders.values().stream()
                .flatMap(order -> JsonRows.ids(order.path(field)).stream())
                .toList();
    }

    SalesOrder order(JsonNode row) {
        List<SalesOrder.Line> made = JsonRows.ids(row.path("order_line")).stream()
                .map(id -> part(lines, id))
                .filter(OdooPage::isWork)
                .map(line -> line(line, progress(row)))
                .toList();
        List<JsonNode> transfers = JsonRows.ids(row.path("picking_ids")).stream()
                .filter(id -> api.has("stock.picking"))
                .map(id -> part(pickings, id))
                .toList();
        Optional<LocalDate> shipped = transfers.stream()
                .filter(OdooPage::wentToCustomer)
                .flatMap(picking -> day(picking, "date_done").stream())
                .max(Comparator.naturalOrder());
        SalesOrder.Stage stage = stage(row, made, transfers);
        // Until an order is confirmed, date_order is only the day of the quotation.
        Optional<LocalDate> decided = switch (stage) {
            case QUOTATION -> Optional.empty();
            case LOST, CANCELLED -> day(row, "write_date");
            default -> day(row, "date_order");
        };
        SalesOrder.Dates dates = new SalesOrder.Dates(
                day(row, "create_date").orElseThrow(() -> new IllegalArgumentException("it has no create_date")),
                decided,
                day(row, "commitment_date"),
                OdooApi.date(row, "validity_date"),
                shipped);
        return new SalesOrder(
                row.path("id").asText(),
                JsonRows.text(row, "name"),
                version(row),
                partners.getOrDefault(OdooApi.link(row, "partner_id"), row)
                        .at("/commercial_partner_id/1")
                        .asText(row.at("/partner_id/1").asText()),
                stage,
                dates,
                price(row),
                made,
                new SalesOrder.Handling(
                        stage != SalesOrder.Stage.CONFIRMED
                                || !JsonRows.text(row, "delivery_status").isEmpty(),
                        Optional.empty(),
                        false,
                        false));
    }

    /** The order's rate says how much of its currency one of the company's buys. */
    private OptionalDouble price(JsonNode row) {
        long currency = OdooApi.link(row, "currency_id");
        double rate = OdooApi.positive(
                row,
                "currency_rate",
                currency == 0 || company.currencyId() == 0 || currency == company.currencyId() ? 1 : 0);
        return row.path("amount_untaxed").isNumber() && rate > 0
                ? OptionalDouble.of(Math.rint(100 * row.get("amount_untaxed").asDouble() / rate) / 100)
                : OptionalDouble.empty();
    }

    /** The time stamp counts only whole seconds, so it cannot be the version alone. */
    static String version(JsonNode row) {
        return row.get("write_date") + " " + row.get("state") + " " + row.get("commitment_date") + " "
                + row.get("order_line");
    }

    private static JsonNode part(Map<Long, JsonNode> rows, Long id) {
        JsonNode row = rows.get(id);
        if (row == null) {
            throw new ErpException(
                    ErpException.Kind.UNAVAILABLE, "a line or delivery of it was missing, and will be asked for again");
        }
        return row;
    }

    private static boolean isWork(JsonNode line) {
        return JsonRows.text(line, "display_type").isEmpty()
                && !line.path("is_downpayment").asBoolean()
                && JsonRows.number(line, "product_uom_qty") > 0;
    }

    private static boolean wentToCustomer(JsonNode picking) {
        return JsonRows.text(picking, "state").matches("done|")
                && !JsonRows.text(picking, "picking_type_code").matches("incoming|internal");
    }

    /** A return that is under way makes Odoo call a delivered order partial again. */
    private static boolean onlyAwaitsReturn(List<JsonNode> transfers) {
        List<JsonNode> open = transfers.stream()
                .filter(picking -> !JsonRows.text(picking, "state").matches("done|cancel|"))
                .toList();
        return !open.isEmpty()
                && open.stream()
                        .allMatch(picking ->
                                JsonRows.text(picking, "picking_type_code").equals("incoming"))
                && transfers.stream().anyMatch(OdooPage::wentToCustomer);
    }

    /** An order with nothing to ship has no delivery status, and is done when its lines are. */
    private static SalesOrder.Stage stage(JsonNode row, List<SalesOrder.Line> made, List<JsonNode> transfers) {
        String delivery = JsonRows.text(row, "delivery_status");
        return switch (JsonRows.text(row, "state")) {
            case "draft", "sent" -> SalesOrder.Stage.QUOTATION;
            case "cancel" -> row.path("picking_ids").isEmpty() ? SalesOrder.Stage.LOST : SalesOrder.Stage.CANCELLED;
            case "sale" ->
                delivery.equals("full")
                                || onlyAwaitsReturn(transfers)
                                || delivery.isEmpty()
                                        && made.stream().allMatch(line -> line.shipped() >= line.quantity())
                        ? SalesOrder.Stage.DELIVERED
                        : SalesOrder.Stage.CONFIRMED;
            default ->
                throw new IllegalArgumentException("its state is " + row.get("state") + ", which lltq does not know");
        };
    }

    private static OdooRoutings.Progress progress(JsonNode row) {
        String state = JsonRows.text(row, "state");
        if (state.matches("draft|sent")) {
            return OdooRoutings.Progress.QUOTED;
        }
        return state.equals("sale") && !JsonRows.text(row, "delivery_status").equals("full")
                ? OdooRoutings.Progress.IN_WORK
                : OdooRoutings.Progress.CLOSED;
    }

    private SalesOrder.Line line(JsonNode line, OdooRoutings.Progress progress) {
        JsonNode product = routings.products.product(OdooApi.link(line, "product_id"));
        double unit =
                routings.products.convert(1, OdooApi.link(line, "product_uom_id"), OdooApi.link(product, "uom_id"));
        double quantity = unit * JsonRows.number(line, "product_uom_qty");
        OdooRoutings.Plan plan = routings.plan(
                product, quantity, supplies.getOrDefault(line.path("id").asLong(), OdooSupply.none()), progress);
        // A user may lack the right to read products, but the name on a line begins with the product code.

        String name = line.at("/product_id/1").asText(JsonRows.text(line, "name"));
        String code = JsonRows.text(product, "default_code");
        return new SalesOrder.Line(
                code.isEmpty() ? CODE_IN_NAME.matcher(name).replaceFirst("$1") : code,
                quantity,
                unit * line.path("qty_delivered").asDouble(),
                plan.steps(),
                JsonRows.text(product, "type").equals("service"),
                plan.materialDays());
    }

    private Optional<LocalDate> day(JsonNode row, String field) {
        return OdooApi.instant(row, field).map(moment -> LocalDate.ofInstant(moment, zone));
    }
}

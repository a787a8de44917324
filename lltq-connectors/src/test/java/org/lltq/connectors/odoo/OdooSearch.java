package org.lltq.connectors.odoo;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.format.DateTimeFormatter;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The stand-in's models, and Odoo's way of searching them. {@code missing} has the models, and the fields as model/field, that are not installed. */
record OdooSearch(Map<String, NavigableMap<Long, ObjectNode>> tables, Set<String> missing) {
    static final Map<String, String> FIELDS =
            """
            sale.order: name state partner_id date_order commitment_date expected_date effective_date validity_date order_line amount_untaxed delivery_status picking_ids company_id currency_id currency_rate user_id
            sale.order.line: order_id product_id product_uom_qty product_uom_id name display_type is_downpayment qty_delivered company_id
            product.product: default_code product_tmpl_id type uom_id active free_qty is_storable product_template_attribute_value_ids
            product.template.attribute.value: attribute_id
            product.supplierinfo: product_tmpl_id product_id delay min_qty sequence date_start date_end
            uom.uom: factor
            res.company: name currency_id
            res.partner: commercial_partner_id
            res.users: company_id
            stock.picking: sale_id state date_done picking_type_code
            stock.move: sale_line_id raw_material_production_id product_id quantity product_uom procure_method state
            mrp.production: sale_line_id product_id state
            mrp.workorder: production_id workcenter_id duration_expected state sequence
            mrp.bom: product_tmpl_id product_id product_qty product_uom_id sequence type active
            mrp.bom.line: bom_id product_id product_qty product_uom_id sequence bom_product_template_attribute_value_ids
            mrp.routing.workcenter: bom_id workcenter_id sequence time_cycle time_cycle_manual active bom_product_template_attribute_value_ids
            mrp.workcenter: name time_start time_stop time_efficiency
            mrp.workcenter.capacity: workcenter_id product_id product_uom_id capacity time_start time_stop
            """.lines().map(line -> line.split(": ")).collect(Collectors.toMap(parts -> parts[0], parts -> parts[1]));
    static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss");

    private static final ObjectMapper JSON = new ObjectMapper();
    private static final Set<String> TIMES =
            Set.of("create_date", "write_date", "date_order", "commitment_date", "date_done");

    List<ObjectNode> searchRead(String model, JsonNode body, Predicate<ObjectNode> rule) {
        body.get("fields").forEach(field -> checked(model, field.asText(), JSON.missingNode()));
        Stream<ObjectNode> rows = matching(model, body).filter(rule);
        if (body.path("order").asText().equals("write_date desc")) {
            rows = rows.sorted(Comparator.<ObjectNode, String>comparing(
                            row -> row.get("write_date").asText())
                    .reversed());
        }
        return rows.limit(body.path("limit").asLong(Long.MAX_VALUE))
                .map(row -> {
                    ObjectNode shown = JSON.createObjectNode().set("id", row.get("id"));
                    body.get("fields")
                            .forEach(field -> shown.set(
                                    field.asText(),
                                    row.has(field.asText())
                                            ? row.get(field.asText())
                                            : JSON.getNodeFactory().booleanNode(false)));
                    return shown;
                })
                .toList();
    }

    Stream<ObjectNode> matching(String model, JsonNode body) {
        Stream<ObjectNode> rows = tables.get(model).values().stream()
                .filter(row -> row.path("active").asBoolean(true)
                        || !body.at("/context/active_test").asBoolean(true));
        for (JsonNode term : body.get("domain")) {
            String field = term.get(0).asText();
            JsonNode bound = checked(model, field, term.get(2));
            Set<Long> ids = new HashSet<>();
            bound.forEach(id -> ids.add(id.asLong()));
            java.util.function.ToIntFunction<JsonNode> against = value -> bound.isNumber()
                    ? Long.compare(value.asLong(), bound.asLong())
                    : value.asText().compareTo(bound.asText());
            rows = rows.filter(
                    switch (term.get(1).asText()) {
                        case "in" ->
                            row -> ids.contains(
                                    (row.path(field).isArray() ? row.get(field).get(0) : row.path(field)).asLong());
                        case ">" -> row -> against.applyAsInt(row.path(field)) > 0;
                        case ">=" -> row -> against.applyAsInt(row.path(field)) >= 0;
                        case "<=" -> row -> against.applyAsInt(row.path(field)) <= 0;
                        default -> throw new IllegalArgumentException("Invalid operator in " + term);
                    });
        }
        return rows;
    }

    /** A bare date means midnight in UTC, and ISO's T and Z fail. */
    JsonNode checked(String model, String field, JsonNode value) {
        if (!List.of(("id create_date write_date " + FIELDS.get(model)).split(" "))
                        .contains(field)
                || missing.contains(model + "/" + field)) {
            throw new IllegalArgumentException("Invalid field '" + field + "' on '" + model + "'");
        }
        return TIMES.contains(field) && value.isTextual()
                ? JSON.getNodeFactory()
                        .textNode(TIME.format(TIME.parse(
                                value.asText().length() == "2027-03-01".length()
                                        ? value.asText() + " 00:00:00"
                                        : value.asText())))
                : value;
    }
}

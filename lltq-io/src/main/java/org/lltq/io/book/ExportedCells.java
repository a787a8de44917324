package org.lltq.io.book;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import org.lltq.api.InvalidInputException;
import org.lltq.api.Scenario;
import org.lltq.io.log.LogReading;
import org.lltq.io.tree.Documents;
import org.lltq.io.tree.Node;
import org.lltq.message.Message;
import org.lltq.message.Reason;
import org.lltq.message.refusal.Refusal;
import org.lltq.shop.floor.CapacityHistory;
import org.lltq.shop.orders.Order;
import org.lltq.shop.orders.OrderLog;
import org.lltq.shop.promise.OrderLedger;

/** The extra cells of a desk's export. For any other log it is empty. */
public final class ExportedCells {
    /** The headings of the desk's status, of the entry's JSON record, and of a record of the floor, a part or a customer. */
    public static final String STATUS = "bookStatus";

    public static final String RECORD = "bookRecord";
    public static final String FLOOR = "floorRecord";
    /** The version of the JSON records. */
    public static final int VERSION = 4;

    private final String source;
    private final Map<Integer, String> statuses = new HashMap<>();
    private final Map<Integer, String> records = new HashMap<>();
    private final Map<Integer, String> floor = new TreeMap<>();

    public ExportedCells(LogReading reading) {
        source = reading.sheet().source();
        Map<String, Map<Integer, String>> columns = Map.of(STATUS, statuses, RECORD, records, FLOOR, floor);
        List<String> headings = new ArrayList<>();
        if (reading.profile().equals("lltq")) {
            reading.sheet().read((line, cells) -> {
                if (line == reading.headingLine()) {
                    cells.forEach(cell -> headings.add(cell.strip()));
                } else {
                    columns.forEach((heading, column) -> {
                        int at = headings.indexOf(heading);
                        if (at >= 0
                                && at < cells.size()
                                && !cells.get(at).isBlank()
                                && !cells.get(at).equals(heading)) {
                            column.put(line, cells.get(at).strip());
                        }
                    });
                }
                return true;
            });
        }
    }

    /** Returns the order's status as the desk wrote it, or an empty text. */
    public String status(Order order) {
        return statuses.getOrDefault(order.line(), "");
    }

    public <T> Optional<T> record(Order order, Function<Node, T> reader) {
        return Optional.ofNullable(records.get(order.line())).map(text -> read(order.line(), RECORD, text, reader));
    }

    /** Tells whether the export has records of the floor, the parts or the customers. */
    public boolean hasOwnRecords() {
        return !floor.isEmpty();
    }

    public CapacityHistory capacityHistory() {
        return ownRecords(node -> node.optional("part") == null && node.optional("customer") == null
                        ? Optional.of(FloorRecords.capacityHistory(List.of(node)))
                        : Optional.<CapacityHistory>empty())
                .stream()
                .reduce(CapacityHistory.NONE, CapacityHistory::plus);
    }

    /** Returns the saved parts or customers, which share their column with the floor's records. */
    public <T> List<T> listed(String kind, Function<Node, T> reader) {
        return ownRecords(node -> Optional.ofNullable(node.optional(kind)).map(reader));
    }

    private <T> List<T> ownRecords(Function<Node, Optional<T>> reader) {
        return floor.entrySet().stream()
                .flatMap(cell -> read(cell.getKey(), FLOOR, cell.getValue(), reader).stream())
                .toList();
    }

    private <T> T read(int line, String heading, String text, Function<Node, T> reader) {
        try {
            Node node = Documents.json(text, "the cell");
            node.requireVersion(VERSION);
            return reader.apply(node);
        } catch (InvalidInputException e) {
            throw Refusal.of(
                    Message.of("exportCellAltered", heading, Reason.of(e)).at(source, line));
        }
    }

    /**
     * Takes from the record what no column holds: parallel lines, the material's lead time and pieces delivered. If the hours
     * were edited, the columns count.
     */
    private Order whole(Order order) {
        return record(order, node -> FloorRecords.withWork(order, node))
                .filter(known -> !known.lineItems().isEmpty()
                        || known.item().materialDays().isPresent()
                        || known.lines().stream().anyMatch(line -> line.pieces() > 0))
                .filter(known -> Math.abs(known.hours() - order.hours()) < 1e-6)
                .orElse(order);
    }

    private Order named(Order order) {
        return record(
                        order,
                        node -> order.toBuilder()
                                .customerName(node.text("customerName", ""))
                                .build())
                .orElse(order);
    }

    /** Returns the ledger that the desk had. */
    public OrderLedger ledger(Scenario scenario, OrderLog log) {
        return OrderLedger.of(
                scenario,
                new OrderLog(
                        log.orders().stream().map(this::whole).map(this::named).toList(),
                        log.hasOutcomes(),
                        log.hasDeliveries()),
                capacityHistory(),
                order -> record(order, node -> FloorRecords.trail(node.get("trail"))),
                order -> record(order, node -> node.optional("statedChance") != null)
                        .orElse(false));
    }
}

package org.lltq.server;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.lltq.api.erp.Changes;
import org.lltq.api.erp.Connection;
import org.lltq.api.erp.SalesOrder;
import org.lltq.api.erp.Session;
import org.lltq.api.spi.Connector;

/** An ERP in memory, which can fail before or after any of its steps. */
final class MemoryErp implements Connector, Session {
    final List<Connection> opened = new CopyOnWriteArrayList<>();
    final List<String> writes = new CopyOnWriteArrayList<>();

    /** Runs with "read", "write" before a write, and "written" after one. */
    volatile Consumer<String> at = step -> {};

    /** Of the orders that are put from now on. */
    double price = 3000;

    String customer = "Acme <b>";

    SalesOrder.Handling handling = SalesOrder.Handling.USUAL;

    private final Map<String, SalesOrder> orders = new TreeMap<>();
    private int changes;

    @Override
    public String name() {
        return "odoo";
    }

    @Override
    public Session open(Connection connection) {
        opened.add(connection);
        return this;
    }

    synchronized SalesOrder get(String key) {
        return orders.get(key);
    }

    synchronized void put(String key, SalesOrder.Stage stage, SalesOrder.Dates dates, SalesOrder.Line... lines) {
        orders.put(
                key,
                new SalesOrder(
                        key,
                        "S" + key,
                        "" + ++changes,
                        customer,
                        stage,
                        dates,
                        OptionalDouble.of(price),
                        List.of(lines),
                        handling));
    }

    void quote(String key, LocalDate on, String product, double pieces) {
        put(
                key,
                SalesOrder.Stage.QUOTATION,
                new SalesOrder.Dates(on, Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty()),
                new SalesOrder.Line(product, pieces, 0, List.of()));
    }

    synchronized void type(String key, LocalDate date) {
        SalesOrder was = get(key);
        put(
                key,
                was.stage(),
                new SalesOrder.Dates(
                        was.dates().requested(),
                        was.dates().decided(),
                        Optional.ofNullable(date),
                        was.dates().validUntil(),
                        was.dates().lastShipment()),
                was.lines().toArray(SalesOrder.Line[]::new));
    }

    synchronized void resize(String key, double pieces) {
        SalesOrder was = get(key);
        put(
                key,
                was.stage(),
                was.dates(),
                new SalesOrder.Line(was.lines().get(0).product(), pieces, 0, List.of()));
    }

    synchronized void become(String key, SalesOrder.Stage stage, LocalDate on, double shipped) {
        SalesOrder was = get(key);
        SalesOrder.Line line = was.lines().get(0);
        put(
                key,
                stage,
                new SalesOrder.Dates(
                        was.dates().requested(),
                        shipped > 0 ? was.dates().decided() : Optional.of(on),
                        was.dates().promised(),
                        was.dates().validUntil(),
                        Optional.of(on).filter(day -> shipped > 0)),
                new SalesOrder.Line(line.product(), line.quantity(), shipped, List.of()));
    }

    synchronized void delete(String key) {
        orders.remove(key);
    }

    @Override
    public Changes changes(String cursor, Set<String> known, Set<String> again) {
        Changes found;
        synchronized (this) {
            found = new Changes(
                    orders.values().stream()
                            .filter(order -> again.contains(order.key())
                                    || Integer.parseInt(order.version()) > Integer.parseInt("0" + cursor))
                            .toList(),
                    known.stream().filter(key -> !orders.containsKey(key)).collect(Collectors.toSet()),
                    List.of(),
                    List.of(),
                    "" + changes);
        }
        at.accept("read");
        return found;
    }

    @Override
    public boolean promise(SalesOrder seen, LocalDate date) {
        at.accept("write");
        if (!seen.equals(get(seen.key()))) {
            return false;
        }
        writes.add(seen.key());
        type(seen.key(), date);
        at.accept("written");
        return true;
    }
}

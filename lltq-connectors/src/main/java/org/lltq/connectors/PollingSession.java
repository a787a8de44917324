package org.lltq.connectors;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.time.DateTimeException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.lltq.api.erp.Changes;
import org.lltq.api.erp.Connection;
import org.lltq.api.erp.ErpException;
import org.lltq.api.erp.Finding;
import org.lltq.api.erp.SalesOrder;
import org.lltq.api.erp.Session;

/** Finds what has changed in a system that does not tell by itself. Its orders have numbers as ids. */
public abstract class PollingSession implements Session {
    /** After this many orders have failed and none was read, the connection is at fault and the pass stops. */
    private static final int MOST_FAILURES_ALONE = 8;

    protected final JsonHttp http;
    /** The warnings that this pass has gathered. */
    protected final Set<String> warnings = new LinkedHashSet<>();

    protected Company company = Company.UNKNOWN;

    private final int pageSize;

    protected PollingSession(Connection connection, int pageSize) {
        http = new JsonHttp(connection);
        this.pageSize = pageSize;
    }

    /** Begins a pass, and returns the tables whose changes matter. Anything else worth keeping may go into the cursor. */
    protected abstract List<ChangeDetector> begin(ObjectNode cursor);

    protected abstract long count();

    /** Returns a page of the orders' ids, rising from after this one. */
    protected abstract List<Long> idsAfter(long id);

    /** Fetches those of these orders that exist. Each is made on demand, so that one which makes no sense fails alone. */
    protected abstract Map<Long, Found> fetch(List<Long> ids);

    /** An order's name, and a supplier that converts it to a SalesOrder. */
    public record Found(String name, Supplier<SalesOrder> order) {}

    @Override
    public final Changes changes(String cursor, Set<String> known, Set<String> again) {
        warnings.clear();
        ObjectNode position = position(cursor);
        boolean first = position.isEmpty();
        SortedSet<Long> wanted = ids(again);
        SortedSet<Long> believed = ids(known);
        Set<Long> gone = new HashSet<>();
        // Changes are detected before orders are read, so an edit in between is found by the next pass.
        begin(position).forEach(watch -> wanted.addAll(watch.look(position)));
        believed.addAll(wanted);
        long count = count();
        if (first || count != believed.size()) {
            Set<Long> present = allIds(count);
            believed.stream().filter(id -> !present.contains(id)).forEach(gone::add);
            present.stream().filter(id -> first || !believed.contains(id)).forEach(wanted::add);
            wanted.removeAll(gone);
        }
        Reading reading = new Reading();
        List<Long> all = List.copyOf(wanted);
        for (int from = 0; from < all.size(); from += pageSize) {
            reading.read(all.subList(from, Math.min(all.size(), from + pageSize)));
        }
        return new Changes(
                reading.orders,
                gone.stream().map(Object::toString).filter(known::contains).collect(Collectors.toSet()),
                reading.unreadable,
                List.copyOf(warnings),
                position.toString());
    }

    @Override
    public final String company() {
        return company.key();
    }

    protected static Finding finding(String topic, boolean holds, String ifSo, String otherwise) {
        return new Finding(topic, holds ? ifSo : otherwise, !holds);
    }

    private static ObjectNode position(String cursor) {
        try {
            return JsonHttp.JSON.readTree(cursor) instanceof ObjectNode position
                    ? position
                    : JsonHttp.JSON.createObjectNode();
        } catch (IOException damaged) {
            return JsonHttp.JSON.createObjectNode();
        }
    }

    private static SortedSet<Long> ids(Set<String> keys) {
        return keys.stream().map(Long::valueOf).collect(Collectors.toCollection(TreeSet::new));
    }

    /** A truncated list would look like deletions, so its length is checked against the count. */
    private Set<Long> allIds(long counted) {
        SortedSet<Long> ids = new TreeSet<>();
        boolean more = true;
        while (more) {
            more = ids.addAll(idsAfter(ids.isEmpty() ? 0 : ids.last()));
        }
        if (ids.size() < counted && ids.size() < count()) {
            throw http.unavailable(
                    "listed " + ids.size() + " of its " + counted + " orders, and then an empty page; try again");
        }
        return ids;
    }

    /** The orders of one pass. */
    private final class Reading {
        final List<SalesOrder> orders = new ArrayList<>();
        final List<Changes.Unreadable> unreadable = new ArrayList<>();

        private int failures;

        /** Halves a page that the system rejects, down to the record at fault. */
        void read(List<Long> ids) {
            try {
                Map<Long, Found> found = fetch(ids);
                ids.forEach(id -> make(id, found.get(id)));
            } catch (ErpException e) {
                if (e.kind() != ErpException.Kind.REJECTED || orders.isEmpty() && failures == MOST_FAILURES_ALONE) {
                    throw e;
                }
                if (ids.size() == 1) {
                    failures++;
                    skip(ids.get(0), "order " + ids.get(0) + ": " + e.getMessage(), true);
                } else {
                    read(ids.subList(0, ids.size() / 2));
                    read(ids.subList(ids.size() / 2, ids.size()));
                }
            }
        }

        private void make(Long id, @Nullable Found found) {
            if (found == null) {
                skip(id, "order " + id + " was missing from its page, and will be asked for again", true);
                return;
            }
            try {
                orders.add(found.order.get());
            } catch (ErpException | DateTimeException | IllegalArgumentException e) {
                skip(id, http.firstLine(found.name + ": " + e.getMessage()), e instanceof ErpException);
            }
        }

        private void skip(Long id, String why, boolean retry) {
            unreadable.add(new Changes.Unreadable(id.toString(), why, retry));
        }
    }
}

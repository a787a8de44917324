package org.lltq.shop.fit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.eclipse.collections.api.bag.Bag;
import org.eclipse.collections.impl.bag.mutable.HashBag;
import org.eclipse.collections.impl.map.mutable.primitive.ObjectIntHashMap;
import org.lltq.shop.floor.Job;
import org.lltq.shop.history.CustomerNames;
import org.lltq.shop.orders.Order;

/** The customer classes of a log. Where a log names many customers, the small ones share a class. */
final class CustomerSegments {
    private static final int MOST = 8;
    private static final int FEWEST_QUOTES_AMONG_MANY = 30;

    final List<String> names = new ArrayList<>();
    final int pooled;
    private final ObjectIntHashMap<String> index = new ObjectIntHashMap<>();

    CustomerSegments(List<Job> jobs) {
        Bag<String> counts =
                HashBag.newBag(jobs.stream().map(job -> job.order().customer()).toList());
        List<String> named = counts.toSet().stream()
                .filter(name -> !name.isEmpty())
                .sorted(Comparator.<String>comparingInt(name -> -counts.occurrencesOf(name))
                        .thenComparing(name -> name))
                .toList();
        List<String> kept = counts.sizeDistinct() <= MOST
                ? named
                : named.stream()
                        .filter(name -> counts.occurrencesOf(name) >= FEWEST_QUOTES_AMONG_MANY)
                        .limit(MOST - 1)
                        .toList();
        names.addAll(kept);
        pooled = named.size() - kept.size();
        String rest = kept.isEmpty() ? CustomerNames.ALL : CustomerNames.OTHER;
        if (kept.size() < counts.sizeDistinct() && !names.contains(rest)) {
            names.add(rest);
        }
        counts.forEachWithOccurrences(
                (name, count) -> index.put(name, names.indexOf(kept.contains(name) ? name : rest)));
    }

    int indexOf(Order order) {
        return index.getOrThrow(order.customer());
    }
}

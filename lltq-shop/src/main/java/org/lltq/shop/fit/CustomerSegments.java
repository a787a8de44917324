package org.lltq.shop.fit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.lltq.shop.floor.Job;
import org.lltq.shop.orders.Order;
import org.lltq.shop.promise.CustomerClasses;

/** The customer classes of a log. Where it names many customers, the small ones share a class. */
final class CustomerSegments {
    private static final int MOST = 8;
    private static final int FEWEST_QUOTES_AMONG_MANY = 30;

    final List<String> names = new ArrayList<>();
    final int pooled;
    private final Map<String, Integer> index = new HashMap<>();

    CustomerSegments(List<Job> jobs) {
        Map<String, Integer> counts = new HashMap<>();
        jobs.forEach(job -> counts.merge(job.order().customer(), 1, Integer::sum));
        List<String> named = counts.keySet().stream()
                .filter(name -> !name.isEmpty())
                .sorted(Comparator.<String>comparingInt(name -> -counts.getOrDefault(name, 0))
                        .thenComparing(name -> name))
                .toList();
        List<String> kept = counts.size() <= MOST
                ? named
                : named.stream()
                        .filter(name -> counts.getOrDefault(name, 0) >= FEWEST_QUOTES_AMONG_MANY)
                        .limit(MOST - 1)
                        .toList();
        names.addAll(kept);
        pooled = named.size() - kept.size();
        String rest = kept.isEmpty() ? "all" : CustomerClasses.OTHER;
        if (kept.size() < counts.size() && !names.contains(rest)) {
            names.add(rest);
        }
        counts.keySet().forEach(name -> index.put(name, names.indexOf(kept.contains(name) ? name : rest)));
    }

    int indexOf(Order order) {
        return Objects.requireNonNull(index.get(order.customer()));
    }
}

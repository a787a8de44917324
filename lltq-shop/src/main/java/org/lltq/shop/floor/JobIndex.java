package org.lltq.shop.floor;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.PriorityQueue;
import java.util.TreeSet;
import org.eclipse.collections.impl.bag.mutable.primitive.IntHashBag;
import org.jspecify.annotations.Nullable;
import org.lltq.shop.history.Spelling;

/** A book's jobs, indexed so that the recent ones are found without a pass over all. For one thread at a time. */
public final class JobIndex {

    private final Map<Long, Job> byKey = new HashMap<>();
    private final NavigableSet<Job> byClosing =
            new TreeSet<>(Comparator.comparingInt(Job::closedOn).thenComparingLong(Job::key));
    private final IntHashBag deliveryDays = new IntHashBag();

    /** By the key of a customer's name, their won orders in order of request. */
    private final Map<String, NavigableSet<Job>> byCustomer = new HashMap<>();

    /** Returns the job that this one replaces, if any. */
    public @Nullable Job put(Job job) {
        Job earlier = byKey.put(job.key(), job);
        if (earlier != null) {
            byClosing.remove(earlier);
            deliveryDays.remove(earlier.days().delivered());
            byCustomer.computeIfPresent(
                    Spelling.key(earlier.customerName()),
                    (name, orders) -> orders.remove(earlier) && orders.isEmpty() ? null : orders);
        }
        byClosing.add(job);
        deliveryDays.add(job.days().delivered());
        if (job.won() && !job.customerName().isEmpty()) {
            byCustomer
                    .computeIfAbsent(
                            Spelling.key(job.customerName()),
                            name -> new TreeSet<>(Job.BY_REQUEST.thenComparingLong(Job::key)))
                    .add(job);
        }
        return earlier;
    }

    public @Nullable Job get(long key) {
        return byKey.get(key);
    }

    public Collection<Job> all() {
        return Collections.unmodifiableCollection(byKey.values());
    }

    /** Returns so many of a customer's won orders that were asked for by a day, the latest first. */
    public List<Job> ofCustomer(String name, LocalDate day, int most) {
        return byCustomer.getOrDefault(Spelling.key(name), Collections.emptyNavigableSet()).descendingSet().stream()
                .filter(job -> job.days().requested() <= OrderDays.of(day))
                .limit(most)
                .toList();
    }

    /** Returns the epoch day of each delivery, rising. */
    public int[] deliveryDays() {
        return deliveryDays.select(day -> day != OrderDays.NEVER).toSortedArray();
    }

    /** Returns, in order of their keys, all that {@link KnownOrders} needs to reach so many deliveries back from a day, and later ones. */
    public List<Job> reaching(LocalDate day, int deliveries) {
        List<Job> jobs = new ArrayList<>();
        PriorityQueue<Integer> latestRequests = new PriorityQueue<>();
        for (Job job : byClosing.descendingSet()) {
            if (latestRequests.size() > deliveries && job.closedOn() < latestRequests.element()) {
                break;
            }
            jobs.add(job);
            if (job.wasDeliveredBy(OrderDays.of(day))) {
                latestRequests.add(job.days().requested());
            }
            if (latestRequests.size() > deliveries + 1) {
                latestRequests.remove();
            }
        }
        jobs.sort(Comparator.comparingLong(Job::key));
        return jobs;
    }
}

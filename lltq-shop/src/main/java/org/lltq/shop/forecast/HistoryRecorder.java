package org.lltq.shop.forecast;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.eclipse.collections.api.map.primitive.LongDoubleMap;
import org.eclipse.collections.impl.map.mutable.primitive.LongIntHashMap;
import org.eclipse.collections.impl.set.mutable.primitive.LongHashSet;
import org.lltq.shop.floor.CentreLoads;
import org.lltq.shop.floor.FloorEvent;
import org.lltq.shop.floor.FloorOutlook;
import org.lltq.shop.floor.FloorSimulation;
import org.lltq.shop.floor.HistoryReplay;
import org.lltq.shop.floor.Job;
import org.lltq.shop.floor.JobProgress;
import org.lltq.shop.floor.KnownOrders;
import org.lltq.shop.floor.OrderDays;
import org.lltq.shop.floor.ShopLayout;

/** Watches a replay, and notes the situations of the latest won orders: as they were asked for, and now and then in work. */
final class HistoryRecorder implements HistoryReplay.Observer {
    /** The mornings looked at, and about the most orders noted on each. */
    private static final int MORNINGS = 120;

    private static final int ORDERS_A_MORNING = 30;

    /** The floor is watched since the request of so many deliveries back. */
    private static final int DELIVERIES_WATCHED = 1200;

    /** So many inquiries are kept, evenly from among so many of the latest. */
    private static final int INQUIRIES_KEPT = 100;

    private static final int LATEST_INQUIRIES = 600;

    private final ShopLayout layout;
    private final double time;
    private final int[] mornings;

    /** By key of each order that is wanted: how many of those asked for later are delivered. */
    private final LongIntHashMap laterDeliveries = new LongIntHashMap();

    final List<Observation> requests = new ArrayList<>();
    final List<Observation> expressRequests = new ArrayList<>();
    final List<Observation> snapshots = new ArrayList<>();
    final List<PastInquiry> inquiries = new ArrayList<>();
    private final LongHashSet sampled = new LongHashSet();

    /** Records up to {@code most} delivered orders, and as many open ones. Only later deliveries lower an order's weight. */
    HistoryRecorder(KnownOrders known, ShopLayout layout, int most, ForecastTrainer.Scope scope) {
        this.layout = layout;
        time = layout.time(known.day());
        List<Job> latestFirst = known.jobs().stream()
                .filter(job -> job.won() && job.days().requested() >= known.firstDay())
                // Time on hold says nothing of the shop.
                .filter(job -> job.trail().lastMove(FloorEvent.Kind.HOLD).isEmpty())
                .sorted(Job.BY_REQUEST.thenComparingLong(Job::key).reversed())
                .toList();
        int delivered = 0;
        double from = time;
        for (Job job : latestFirst) {
            if (delivered < most && (job.isDelivered() || laterDeliveries.size() - delivered < most)) {
                laterDeliveries.put(job.key(), delivered);
                from = delivered < DELIVERIES_WATCHED ? job.times().start() : from;
                delivered += job.isDelivered() ? 1 : 0;
            }
        }
        List<Job> asked = known.jobs().stream()
                .sorted(Job.BY_REQUEST.reversed())
                .limit(scope == ForecastTrainer.Scope.REQUESTS ? 0 : LATEST_INQUIRIES)
                .toList();
        int kept = Math.min(INQUIRIES_KEPT, asked.size());
        IntStream.range(0, kept)
                .forEach(at -> sampled.add(asked.get(at * asked.size() / kept).key()));
        double first = from;
        boolean inWork = scope == ForecastTrainer.Scope.IN_WORK;
        mornings = IntStream.rangeClosed(1, inWork && delivered >= ForecastTrainer.FEWEST_DELIVERIES ? MORNINGS : 0)
                .map(step -> OrderDays.of(layout.timeline().date(first + (time - first) * step / MORNINGS)))
                .distinct()
                .toArray();
    }

    @Override
    public void requested(Job job, Supplier<CentreLoads> loads) {
        if (sampled.contains(job.key())) {
            inquiries.add(new PastInquiry(job, loads.get().copy()));
        }
        int later = laterDeliveries.getIfAbsent(job.key(), -1);
        if (later >= 0) {
            ForecastInput asked = ForecastInput.ofRequest(job, loads.get());
            if (job.trail().isExpress()) {
                expressRequests.add(Observation.of(job, asked.putFirst(job.route(), loads.get()), time, layout, later));
            } else {
                requests.add(Observation.of(job, asked, time, layout, later));
            }
        }
    }

    @Override
    public int[] mornings() {
        return mornings;
    }

    @Override
    public void morning(HistoryReplay replay) {
        FloorSimulation floor = replay.floor();
        List<Job> open = floor.jobs();
        LongDoubleMap finishes = new FloorOutlook(floor).finishes();
        int every = 1 + open.size() / (ORDERS_A_MORNING + 1);
        for (int at = snapshots.size() % every; at < open.size(); at += every) {
            Job job = open.get(at);
            int later = laterDeliveries.getIfAbsent(job.key(), -1);
            JobProgress progress = floor.progress(job.key());
            if (later >= 0 && !progress.done()) {
                ForecastInput situation =
                        ForecastInput.inWork(job, progress, finishes.getOrThrow(job.key()), replay.loads());
                snapshots.add(Observation.of(job, situation, time, layout, later));
            }
        }
    }
}

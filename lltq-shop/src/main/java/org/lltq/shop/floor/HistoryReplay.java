package org.lltq.shop.floor;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongPredicate;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * Plays a shop's history in the order it became known: each day the floor works, and then the day's events come by their
 * turns. Nothing later can therefore reach an earlier moment.
 */
public final class HistoryReplay {
    /** An open quote fades over this many working days, and this many mean times to answer. */
    private static final double FADE_DAYS = 20;

    private static final double FADE_ANSWERS = 4;
    /** Some open quotes are won only after the new order is, and so queue behind it. */
    private static final double SHARE_AHEAD = 0.8;

    /** The weight of each delivery in {@link CentreLoads#recentDays}, which so follows about the last 30. */
    private static final double RECENT_WEIGHT = 1.0 / 15;

    private final ShopLayout layout;
    private final ToDoubleFunction<Job> winChance;
    private final OutlierBounds bounds;
    private final List<BacklogCount> counts;
    private final FloorSimulation floor;
    private final Map<Long, Job> quoted;
    private int day = Integer.MIN_VALUE;
    private double now;

    /** The smoothed logarithm of the days that deliveries took: so far, and before this day. */
    private double recentLog = Double.NaN;

    private double recentLogBefore = Double.NaN;

    private @Nullable CentreLoads loads;

    /** One thing that happens on the day being played. */
    private record Event(long turn, Runnable effect) {}

    /** Watches a replay. */
    public interface Observer {
        Observer NONE = (job, loads) -> {};

        /** Sees each request, with the loads that it met. */
        void requested(Job job, Supplier<CentreLoads> loads);

        /** Returns the epoch days on whose mornings it wants to see the floor. */
        default int[] mornings() {
            return new int[0];
        }

        default void morning(HistoryReplay replay) {}
    }

    public HistoryReplay(ShopSetup setup, ToDoubleFunction<Job> winChance, OutlierBounds bounds) {
        layout = setup.layout();
        this.winChance = winChance;
        this.bounds = bounds;
        counts = setup.capacityHistory().counts();
        floor = new FloorSimulation(layout.on(Integer.MIN_VALUE));
        quoted = new LinkedHashMap<>();
    }

    private HistoryReplay(HistoryReplay other) {
        layout = other.layout;
        winChance = other.winChance;
        bounds = other.bounds;
        counts = other.counts;
        recentLog = other.recentLog;
        recentLogBefore = other.recentLogBefore;
        floor = other.floor.copy();
        quoted = new LinkedHashMap<>(other.quoted);
        day = other.day;
        now = other.now;
    }

    /** Returns a replay that goes on from here, and leaves this one as it is. */
    public HistoryReplay copy() {
        return new HistoryReplay(this);
    }

    /** Plays the days not yet played, through the one on which the orders were known. */
    public void play(KnownOrders known, Observer observer) {
        List<Job> jobs = known.jobs();
        int end = OrderDays.of(known.day());
        // Each entry packs a day above an index, so sorting puts them in order of day. The indexes count the jobs,
        // then the counts, and the last stands for a watched morning.
        LongStream.Builder words = LongStream.builder();
        int watched = jobs.size() + counts.size();
        for (int index = 0; index <= watched; index++) {
            for (int on : index == watched ? observer.mornings() : eventfulDays(jobs, index)) {
                if (on > day && on <= end) {
                    words.add((long) on << Integer.SIZE | index);
                }
            }
        }
        long[] sorted = words.build().sorted().toArray();
        List<Event> events = new ArrayList<>();
        for (int at = 0; at < sorted.length; at++) {
            int index = (int) sorted[at];
            if (sorted[at] >> Integer.SIZE > day) {
                play(events);
                moveTo((int) (sorted[at] >> Integer.SIZE));
            }
            if (index == watched) {
                observer.morning(this);
            } else if (index >= jobs.size()) {
                BacklogCount count = counts.get(index - jobs.size());
                events.add(new Event(count.turn(), () -> correct(count)));
            } else if (at == 0 || sorted[at] != sorted[at - 1]) {
                addEvents(jobs.get(index), events, observer);
            }
        }
        play(events);
        moveTo(end);
        endErasThrough(end);
    }

    /** Moves on to a later day, whose events are then given to {@link #follow} one by one. */
    public void beginDay(LocalDate date) {
        moveTo(OrderDays.of(date));
    }

    /** Plays what has just happened to a job of one delivery: its request, its answer, or that delivery. */
    public void follow(Job job) {
        if (job.isDelivered()) {
            deliver(job);
        } else if (job.isDecided()) {
            answer(job);
            job.moves().forEach(move -> move(job, move));
        } else {
            request(job, Observer.NONE);
        }
    }

    private int forgottenOn(Job job) {
        if (!job.won()
                || job.trail().isOnHold()
                || job.isDelivered() && job.times().taken() <= bounds.flowDays()) {
            return OrderDays.NEVER;
        }
        double time = bounds.forgottenAfter(job, layout) + 1;
        return time >= Math.min(job.times().done(), ShopLayout.LATEST)
                ? OrderDays.NEVER
                : Math.max(
                        job.days().decided() + 1, OrderDays.of(layout.timeline().date(time)));
    }

    /** Returns the days of the job at an index or, past the jobs, the day of a count. */
    private int[] eventfulDays(List<Job> jobs, int index) {
        if (index >= jobs.size()) {
            return new int[] {OrderDays.of(counts.get(index - jobs.size()).on())};
        }
        Job job = jobs.get(index);
        int[] days = {job.days().requested(), job.answeredOn(), job.days().delivered(), forgottenOn(job)};
        return job.trail().moves().isEmpty() && job.order().lines().isEmpty()
                ? days
                : IntStream.concat(
                                Arrays.stream(days),
                                IntStream.concat(
                                        job.moves().stream().mapToInt(move -> OrderDays.of(move.on())), lineDays(job)))
                        .toArray();
    }

    private static IntStream lineDays(Job job) {
        return job.order().lines().stream()
                .mapToInt(line -> Math.max(job.days().decided(), OrderDays.of(line.delivered())));
    }

    private void addEvents(Job job, List<Event> events, Observer observer) {
        if (job.days().requested() == day) {
            events.add(new Event(job.trail().asked(), () -> request(job, observer)));
        } else if (job.answeredOn() == day) {
            events.add(new Event(job.answerTurn(), () -> answer(job)));
        }
        long delivery = job.trail().delivered();
        for (FloorEvent move : job.moves()) {
            if (OrderDays.of(move.on()) == day) {
                events.add(new Event(move.turn(), () -> move(job, move)));
                delivery = move.turn() >= delivery ? Long.MAX_VALUE : delivery;
            }
        }
        if (job.days().delivered() == day) {
            events.add(new Event(delivery, () -> deliver(job)));
        } else if (forgottenOn(job) == day) {
            events.add(new Event(Long.MIN_VALUE, () -> change(() -> floor.forget(job))));
        } else if (!job.order().lines().isEmpty() && lineDays(job).anyMatch(on -> on == day)) {
            events.add(new Event(Long.MAX_VALUE, () -> change(() -> new FloorCorrections(floor).shrink(job))));
        }
    }

    private void deliver(Job job) {
        change(() -> floor.remove(job));
        if (job.trail().isExpress()) {
            return;
        }
        double taken = Math.log1p(job.times().taken());
        recentLog = Double.isNaN(recentLog) ? taken : recentLog + RECENT_WEIGHT * (taken - recentLog);
    }

    private static void play(List<Event> events) {
        events.sort(Comparator.comparingLong(Event::turn));
        events.forEach(event -> event.effect.run());
        events.clear();
    }

    private void moveTo(int next) {
        if (next > day) {
            endErasThrough(next - 1);
            day = next;
            recentLogBefore = recentLog;
            floor.beginDay(day);
            now = layout.time(LocalDate.ofEpochDay(day));
            change(() -> floor.advanceTo(now));
        }
    }

    private void endErasThrough(int last) {
        while (floor.layout().lastDay <= last) {
            int through = floor.layout().lastDay;
            floor.advanceTo(layout.time(LocalDate.ofEpochDay(through)));
            change(() -> floor.equip(layout.on(through + 1)));
        }
    }

    private void change(Runnable ofTheFloor) {
        ofTheFloor.run();
        loads = null;
    }

    private void request(Job job, Observer observer) {
        observer.requested(job, this::loads);
        if (job.answeredOn() > day) {
            quoted.put(job.key(), job);
            if (loads != null) {
                loads.addQuoted(job, weight(job));
            }
        }
    }

    private void answer(Job job) {
        if (quoted.remove(job.key()) != null && loads != null) {
            loads.addQuoted(job, -weight(job));
        }
    }

    /** A plain win is added to the cached loads. Rebuilding them each time would be quadratic in the open orders. */
    private void move(Job job, FloorEvent move) {
        new FloorCorrections(floor).play(job, move);
        if (!job.trail().moves().isEmpty()) {
            loads = null;
        }
        if (loads != null) {
            floor.addTo(loads, job);
        }
    }

    /** Corrects the floor by a planner's count, at the present moment. */
    public void correct(BacklogCount made) {
        change(() -> new FloorCorrections(floor).count(made));
    }

    /** Takes off the floor the orders that are known to be delivered by now, though not when. */
    public void dropUndated(KnownOrders known) {
        change(() -> known.jobs().stream()
                .filter(job -> job.order().isDeliveredUndated())
                .forEach(floor::remove));
    }

    public void dropQuotes(LongPredicate byKey) {
        change(() -> quoted.keySet().removeIf(byKey::test));
    }

    private double weight(Job job) {
        return SHARE_AHEAD
                * winChance.applyAsDouble(job)
                * (1 - (now - job.times().start()) / fadeDays());
    }

    private double fadeDays() {
        return FADE_DAYS + FADE_ANSWERS * layout.shop().workflow().daysToAnswer();
    }

    /** Returns the loads as they stand; playing on may change them. */
    public CentreLoads loads() {
        CentreLoads known = loads;
        if (known == null) {
            known = new CentreLoads(floor.layout(), now, Math.expm1(recentLogBefore));
            floor.addTo(known);
            quoted.values().removeIf(job -> now - job.times().start() >= fadeDays());
            for (Job job : quoted.values()) {
                known.addQuoted(job, weight(job));
            }
            loads = known;
        }
        return known;
    }

    public FloorSimulation floor() {
        return floor;
    }
}

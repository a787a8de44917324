package org.lltq.shop.floor;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.lltq.shop.orders.Line;

/**
 * Plays a shop's history in the order it became known. Each day the floor works, deliveries leave it, customers answer
 * earlier quotes, and then the day's requests come in turn. Nothing later can therefore reach an earlier moment.
 */
public final class Replay {
    /** An open quote fades over this many working days, and this many mean times to answer. */
    private static final double FADE_DAYS = 20;

    private static final double FADE_ANSWERS = 4;
    /** Some open quotes are won only after the new order is, and so queue behind it. */
    private static final double SHARE_AHEAD = 0.8;

    private final Layout layout;
    private final ToDoubleFunction<Job> winChance;
    private final Optional<Count> count;
    private final Floor floor;
    private final Map<Long, Job> quoted;
    private final List<Job> wonAfterCount = new ArrayList<>();
    private int day = Integer.MIN_VALUE;
    private double now;
    private boolean countPending;
    private @Nullable Loads loads;

    /** What happens to a job, in the order of a day. */
    private enum Event {
        DELIVERY,
        ANSWER,
        REQUEST,
        DELIVERY_ON_THE_DAY_WON,
        LINE_DELIVERY;

        static final Event[] ALL = values();

        int dayOf(Job job) {
            boolean atOnce = job.deliveredOn() == job.decidedOn();
            return switch (this) {
                case DELIVERY -> atOnce ? Job.NEVER : job.deliveredOn();
                case ANSWER -> job.decidedOn() > job.requestedOn() ? job.decidedOn() : Job.NEVER;
                case REQUEST -> job.requestedOn();
                case LINE_DELIVERY -> Job.NEVER;
                case DELIVERY_ON_THE_DAY_WON -> atOnce ? job.deliveredOn() : Job.NEVER;
            };
        }
    }

    public Replay(Layout layout, ToDoubleFunction<Job> winChance, Optional<Count> count) {
        this(layout, winChance, count, new Floor(layout), new LinkedHashMap<>());
    }

    private Replay(
            Layout layout, ToDoubleFunction<Job> winChance, Optional<Count> count, Floor floor, Map<Long, Job> quoted) {
        this.layout = layout;
        this.winChance = winChance;
        this.count = count;
        this.floor = floor;
        this.quoted = quoted;
    }

    /** Returns a replay that goes on from here, and leaves this one as it is. */
    public Replay copy() {
        Replay copy = new Replay(layout, winChance, count, floor.copy(), new LinkedHashMap<>(quoted));
        copy.day = day;
        copy.now = now;
        return copy;
    }

    /**
     * Plays the days not yet played, through {@code last}.
     *
     * @param jobs in order of their keys
     * @param observer if given, sees each job that is won in the end, with the loads that its request met
     */
    public void playThrough(LocalDate last, List<Job> jobs, @Nullable BiConsumer<Job, Loads> observer) {
        int end = Job.day(last);
        LongStream.Builder events = LongStream.builder();
        for (int index = 0; index < jobs.size(); index++) {
            Job job = jobs.get(index);
            for (Event event : Event.ALL) {
                add(events, event.dayOf(job), end, event, index);
            }
            for (Line line : job.order().lines()) {
                add(
                        events,
                        Math.max(job.decidedOn(), line.delivered().map(Job::day).orElse(Job.NEVER)),
                        end,
                        Event.LINE_DELIVERY,
                        index);
            }
        }
        for (long word : events.build().sorted().toArray()) {
            long moment = word >> Integer.SIZE;
            moveTo((int) Math.floorDiv(moment, Event.ALL.length));
            play(Event.ALL[Math.floorMod(moment, Event.ALL.length)], jobs.get((int) word), observer);
        }
        moveTo(end);
        endDay();
    }

    private void add(LongStream.Builder events, int on, int end, Event event, int index) {
        if (on > day && on <= end) {
            // The day, the event and the job in one word, which sorts as they happen.
            events.add((long) on * Event.ALL.length + event.ordinal() << Integer.SIZE | index);
        }
    }

    private void moveTo(int next) {
        if (next > day) {
            endDay();
            int counted = count.map(made -> Job.day(made.on())).orElse(Job.NEVER);
            if (counted > day && counted < next) {
                moveTo(counted);
                endDay();
            }
            day = next;
            now = layout.time(LocalDate.ofEpochDay(day));
            floor.advanceTo(now);
            loads = null;
            countPending = day == counted;
        }
    }

    private void endDay() {
        if (countPending) {
            countPending = false;
            floor.correct(count.orElseThrow());
            wonAfterCount.forEach(floor::join);
            wonAfterCount.clear();
            loads = null;
        }
    }

    private void play(Event event, Job job, @Nullable BiConsumer<Job, Loads> observer) {
        switch (event) {
            case DELIVERY, DELIVERY_ON_THE_DAY_WON -> {
                floor.remove(job);
                wonAfterCount.remove(job);
                loads = null;
            }
            case LINE_DELIVERY -> {
                floor.shrink(job, job.shareLeft(day));
                loads = null;
            }
            case ANSWER -> {
                quoted.remove(job.key());
                join(job);
            }
            case REQUEST -> {
                if (observer != null && job.won()) {
                    observer.accept(job, loads());
                }
                if (job.decidedOn() == day) {
                    join(job);
                } else {
                    quoted.put(job.key(), job);
                    if (loads != null) {
                        loads.addQuoted(job, weight(job));
                    }
                }
            }
        }
    }

    private void join(Job job) {
        if (!job.won()) {
            return;
        }
        if (countPending && job.turn() > count.orElseThrow().turn()) {
            wonAfterCount.add(job);
        } else {
            floor.join(job);
        }
        for (int step = 0; loads != null && step < job.route().steps(); step++) {
            loads.addQueued(job.route().centre(step), job.route().hours(step), job.due());
        }
    }

    /** Replaces the floor as it now stands. */
    public void correct(Count made) {
        floor.correct(made);
        loads = null;
    }

    /** Takes off the floor the orders that are known to be delivered by now, though not when. */
    public void dropUndated(List<Job> jobs) {
        jobs.stream().filter(job -> job.order().isDeliveredUndated()).forEach(floor::remove);
        loads = null;
    }

    public void dropQuotes() {
        quoted.clear();
        loads = null;
    }

    private double weight(Job job) {
        return SHARE_AHEAD * winChance.applyAsDouble(job) * (1 - (now - job.start()) / fadeDays());
    }

    private double fadeDays() {
        return FADE_DAYS + FADE_ANSWERS * layout.shop().workflow().daysToAnswer();
    }

    /** Returns the loads as they stand; playing on may change them. */
    public Loads loads() {
        Loads known = loads;
        if (known == null) {
            known = new Loads(layout, now);
            floor.addTo(known);
            quoted.values().removeIf(job -> now - job.start() >= fadeDays());
            for (Job job : quoted.values()) {
                known.addQuoted(job, weight(job));
            }
            loads = known;
        }
        return known;
    }

    public Floor floor() {
        return floor;
    }
}

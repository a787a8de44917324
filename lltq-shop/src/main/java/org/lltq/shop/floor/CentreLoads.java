package org.lltq.shop.floor;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The estimated hours ahead of a new order at each centre. Only the replay that makes it writes to it. */
public final class CentreLoads {
    /** Work with this many working days to spare, such as a call-off due in months, holds no new order up. */
    static final double AMPLE_SLACK_DAYS = 25;

    /** Work whose material is further off than this many working days holds no new order up either. */
    private static final double MATERIAL_DAYS = 10;

    /** Promises further off than this many working days count as that far. */
    private static final int FURTHEST_DUE = 500;

    private final ShopLayout layout;
    private final double now;
    /** By kind, then centre. */
    private final double[][] hours;
    /** By centre: the longest queued operations, one fewer than it has machines, longest first. */
    private final double[][] longest;
    /** By centre, then working days until due; kept under due-date dispatch alone. */
    private final double[][] byDue;

    /** By centre: the queued hours that wait for material. {@link #deferred} caches their sum with the hours that have ample slack. */
    private final double[] awaitingMaterial;

    private volatile double @Nullable [] deferred;
    private final double recentDays;
    private int orders;

    /** Kinds of work, from the most certain. */
    public enum Kind {
        /** Won, and not yet made by the replay. */
        QUEUED,
        /** Made by the replay, but past its promise and not delivered. */
        OVERDUE,
        /** Open quotes, each weighted by its chance of being won. */
        QUOTED,
        /** Made by the replay and not delivered, but not yet due. */
        UNCONFIRMED
    }

    CentreLoads(ShopLayout layout, double now, double recentDays) {
        this.recentDays = recentDays;
        awaitingMaterial = new double[layout.size()];
        this.layout = layout;
        this.now = now;
        hours = new double[Kind.values().length][layout.size()];
        longest = new double[layout.size()][];
        Arrays.setAll(
                longest, centre -> new double[Math.max(0, layout.centre(centre).machines() - 1)]);
        byDue = new double[layout.size()][0];
    }

    /** Returns a copy that the replay will not change. */
    public CentreLoads copy() {
        CentreLoads copy = new CentreLoads(layout, now, recentDays);
        Arrays.setAll(copy.hours, kind -> hours[kind].clone());
        Arrays.setAll(copy.longest, centre -> longest[centre].clone());
        Arrays.setAll(copy.byDue, centre -> byDue[centre].clone());
        Arrays.setAll(copy.awaitingMaterial, centre -> awaitingMaterial[centre]);
        copy.orders = orders;
        return copy;
    }

    /** Adds what a task has left on an epoch day. Each open line's share counts under its own promise. */
    void add(FloorTask task, int day) {
        if (task.held) {
            return;
        }
        Job job = task.job;
        double due = job == null ? Integer.MIN_VALUE : job.nextDueAfter(day);
        orders += job == null || task.line > 0 ? 0 : 1;
        for (int step = task.step; step < task.plan.steps(); step++) {
            int centre = task.plan.centre(step);
            double left = task.hoursLeft(step, layout, now);
            if (task.awaitsMaterial && task.ends > now + MATERIAL_DAYS) {
                hours[Kind.QUEUED.ordinal()][centre] += left;
                awaitingMaterial[centre] += left;
                deferred = null;
            } else if (job == null
                    || job.releases().lines().isEmpty()
                    || !layout.byDueDate()
                    || job.releases().shareLeft(day) < 1e-9) {
                addQueued(centre, left, due);
            } else {
                job.releases().lines().stream()
                        .filter(line -> line.deliveredOn() > day)
                        .forEach(line -> addQueued(
                                centre, left * line.share() / job.releases().shareLeft(day), line.due()));
            }
        }
        for (int step = 0; step < task.plan.steps() && task.isUnconfirmed(); step++) {
            hours[(due < now ? Kind.OVERDUE : Kind.UNCONFIRMED).ordinal()][task.plan.centre(step)] += task.hours[step];
        }
    }

    void addQueued(int centre, double amount, double due) {
        add(Kind.QUEUED, centre, amount, due);
        double[] top = longest[centre];
        int at = top.length;
        for (; at > 0 && top[at - 1] < amount; at--) {
            if (at < top.length) {
                top[at] = top[at - 1];
            }
        }
        if (at < top.length) {
            top[at] = amount;
        }
    }

    void addQuoted(Job job, double chance) {
        Route route = job.route();
        double due = job.times().due();
        for (int step = 0; step < route.steps(); step++) {
            add(Kind.QUOTED, route.centre(step), chance * route.hours(step), due);
        }
    }

    private void add(Kind kind, int centre, double amount, double due) {
        hours[kind.ordinal()][centre] += amount;
        deferred = null;
        if (layout.byDueDate()) {
            int days = (int) Math.max(0, Math.min(FURTHEST_DUE, Math.ceil(due - now - 1e-9)));
            if (days >= byDue[centre].length) {
                byDue[centre] = Arrays.copyOf(byDue[centre], 2 * days + 1);
            }
            byDue[centre][days] += amount;
        }
    }

    /** Returns the working days from now until a step ends that starts so many days from now. */
    public double daysFor(Route route, int step, double start) {
        double end = daysFor(route.centre(step), start, route.hours(step)) + route.outsideDays(step);
        return end + layout.disruptions.daysLate(route.centre(step), now + start, now + end);
    }

    private double daysFor(int centre, double start, double amount) {
        // Where all days are alike, counting from 0 avoids the rounding error of today's large number.
        double origin = layout.timeline().isEven() ? 0 : now;
        return layout.finish(centre, origin + start, amount) - origin;
    }

    /** Counts the orders that are won and not delivered. */
    public int orders() {
        return orders;
    }

    /** Returns about how many working days the latest deliveries took. */
    public double recentDays() {
        return recentDays;
    }

    /** Returns a centre's hours up to {@code last} that would go before a new order. */
    public double hoursAhead(int centre, Kind last) {
        double[] known = deferred;
        if (known == null) {
            known = IntStream.range(0, layout.size())
                    .mapToDouble(at -> awaitingMaterial[at] + hoursWithAmpleSlack(at))
                    .toArray();
            deferred = known;
        }
        return Math.max(0, hours(centre, last) - known[centre]);
    }

    /** Returns the hours that can wait under due-date dispatch: those due after the last day on which the centre is short of slack. */
    private double hoursWithAmpleSlack(int centre) {
        double dueSoFar = 0;
        double spare = 0;
        for (int day = 0; day < byDue[centre].length; day++) {
            if (byDue[centre][day] > 0) {
                dueSoFar += byDue[centre][day];
                double slack = day
                        - daysFor(centre, 0, dueSoFar / layout.centre(centre).machines());
                spare = slack < AMPLE_SLACK_DAYS ? 0 : spare + byDue[centre][day];
            }
        }
        return spare;
    }

    public double now() {
        return now;
    }

    public ShopLayout layout() {
        return layout;
    }

    /** Returns a centre's hours of all kinds up to {@code last}. */
    public double hours(int centre, Kind last) {
        double sum = 0;
        for (int kind = 0; kind <= last.ordinal(); kind++) {
            sum += hours[kind][centre];
        }
        return sum;
    }

    /** Returns the whole shop's hours of all kinds up to {@code last}. */
    public double hours(Kind last) {
        double sum = 0;
        for (int centre = 0; centre < layout.size(); centre++) {
            sum += hours(centre, last);
        }
        return sum;
    }

    /**
     * Returns the working days until one of a centre's m machines is free: the least, over k, of the hours without the k
     * longest operations, shared among m − k machines. One long operation thus holds up one machine, and not all.
     */
    public double wait(int centre, Kind last) {
        return untilFree(centre, hoursAhead(centre, last), true);
    }

    /** Works the hours off span by span, as machines stop and come back. */
    private double untilFree(int centre, double amount, boolean longestApart) {
        if (layout.centre(centre).isOutside()) {
            return 0;
        }
        double rest = amount;
        double time = now;
        while (true) {
            int machines = layout.disruptions.machines(centre, time);
            double free =
                    daysFor(centre, time - now, longestApart ? leastShare(centre, rest, machines) : rest / machines);
            double change = layout.disruptions.nextChange(time);
            if (now + free <= change) {
                return free;
            }
            rest = Math.max(0, rest - layout.capacityBetween(centre, time, change));
            time = change;
        }
    }

    private double leastShare(int centre, double amount, int machines) {
        double rest = amount;
        double least = rest / machines;
        for (int k = 1; k < machines && longest[centre][k - 1] > least; k++) {
            rest -= longest[centre][k - 1];
            least = Math.max(0, rest) / (machines - k);
        }
        return least;
    }

    /** Returns the working days of queued and quoted work at a centre that is due within so many days. */
    public double waitIfDueIn(int centre, double days) {
        double sum = 0;
        for (int day = (int) Math.min(Math.ceil(days - 1e-9), byDue[centre].length - 1); day >= 0; day--) {
            sum += byDue[centre][day];
        }
        return untilFree(centre, sum, false);
    }
}

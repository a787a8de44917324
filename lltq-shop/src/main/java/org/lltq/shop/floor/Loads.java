package org.lltq.shop.floor;

import java.util.Arrays;

/** The estimated hours ahead of a new order at each centre. Only the replay that makes it writes to it. */
public final class Loads {
    /** Promises further off than this many working days count as that far. */
    private static final int FURTHEST_DUE = 500;

    private final Layout layout;
    private final double now;
    /** By kind, then centre. */
    private final double[][] hours;
    /** By centre: the longest queued operations, one fewer than it has machines, longest first. */
    private final double[][] longest;
    /** By centre, then working days until due; kept under due-date dispatch alone. */
    private final double[][] byDue;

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

    Loads(Layout layout, double now) {
        this.layout = layout;
        this.now = now;
        hours = new double[Kind.values().length][layout.size()];
        longest = new double[layout.size()][];
        Arrays.setAll(
                longest, centre -> new double[Math.max(0, layout.centre(centre).machines() - 1)]);
        byDue = new double[layout.size()][0];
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

    void addUndelivered(int centre, double amount, double due) {
        hours[(due < now ? Kind.OVERDUE : Kind.UNCONFIRMED).ordinal()][centre] += amount;
    }

    void addQuoted(Job job, double chance) {
        for (int step = 0; step < job.route().steps(); step++) {
            add(Kind.QUOTED, job.route().centre(step), chance * job.route().hours(step), job.due());
        }
    }

    private void add(Kind kind, int centre, double amount, double due) {
        hours[kind.ordinal()][centre] += amount;
        if (layout.byDueDate()) {
            int days = (int) Math.max(0, Math.min(FURTHEST_DUE, Math.ceil(due - now - 1e-9)));
            if (days >= byDue[centre].length) {
                byDue[centre] = Arrays.copyOf(byDue[centre], 2 * days + 1);
            }
            byDue[centre][days] += amount;
        }
    }

    /** Returns the working days from now until an operation ends that starts so many days from now. */
    public double daysFor(int centre, double start, double amount) {
        // Without the large number of today, even days carry no rounding.
        double origin = layout.timeline().isEven() ? 0 : now;
        return layout.finish(centre, origin + start, amount) - origin;
    }

    public double now() {
        return now;
    }

    public Layout layout() {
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
        int machines = layout.centre(centre).machines();
        if (machines == 0) {
            return 0;
        }
        double rest = hours(centre, last);
        double least = rest / machines;
        for (int k = 1; k < machines && longest[centre][k - 1] > least; k++) {
            rest -= longest[centre][k - 1];
            least = Math.max(0, rest) / (machines - k);
        }
        return daysFor(centre, 0, least);
    }

    /** Returns the working days of queued and quoted work at a centre that is due within so many days. */
    public double waitIfDueIn(int centre, double days) {
        int machines = layout.centre(centre).machines();
        double sum = 0;
        for (int day = (int) Math.min(Math.ceil(days - 1e-9), byDue[centre].length - 1); day >= 0; day--) {
            sum += byDue[centre][day];
        }
        return machines == 0 ? 0 : daysFor(centre, 0, sum / machines);
    }
}

package org.lltq.shop.floor;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The progress of one line of a job through a {@link FloorSimulation}. */
final class FloorTask {
    /** Null for hours that a planner counted, and that belong to no known order. */
    @Nullable
    Job job;
    /** The position of its line in the job. */
    final int line;

    /** The work as it was last estimated. */
    final Route plan;
    /** Each step's hours, as counts and deliveries have left them. Replaced and never written, since copies share it. */
    double[] hours;

    int step;
    boolean running;
    boolean removed;
    boolean rushed;

    /** Whether its order is on hold. It then has neither a machine nor a place in a queue. */
    boolean held;

    /** Whether it was put back, and so joins its next queue as of the day on which it was won. */
    boolean putBack;

    /** How many of its line's operations are not ticked off; kept only in an order of several lines. */
    int operationsLeft;

    /** When somebody last said what was left of it; the replay's earlier work on it no longer counts. */
    double restarted = Double.NEGATIVE_INFINITY;

    /** When its running operation began. */
    double started;

    /** Whether it has yet to join its first queue, at {@link #ends}. */
    boolean awaitsMaterial;

    /** Whether somebody has ticked operations off, so that its progress is known and not only replayed. */
    boolean ticked;
    /** Its place in a queue, lowest first; {@link #ticket} breaks ties. */
    double priority;

    long ticket;
    /** When its running operation ends, or its last one ended. */
    double ends;

    FloorTask(@Nullable Job job, int line, Route plan) {
        this.job = job;
        this.line = line;
        this.plan = plan;
        hours = plan.hours;
    }

    FloorTask copy() {
        FloorTask copy = new FloorTask(job, line, plan);
        copy.hours = hours;
        copy.step = step;
        copy.running = running;
        copy.rushed = rushed;
        copy.held = held;
        copy.putBack = putBack;
        copy.operationsLeft = operationsLeft;
        copy.restarted = restarted;
        copy.started = started;
        copy.awaitsMaterial = awaitsMaterial;
        copy.ticked = ticked;
        copy.priority = priority;
        copy.ticket = ticket;
        copy.ends = ends;
        return copy;
    }

    /**
     * Returns the task under a new estimate. At each centre, what was done of the old one counts toward the first steps of
     * the new one; an outside step counts as one.
     */
    FloorTask amended(Route work, ShopLayout layout, double now) {
        double[] done = new double[layout.size()];
        for (int at = 0; at < plan.steps(); at++) {
            done[plan.centre(at)] += layout.centre(plan.centre(at)).isOutside()
                    ? (at < step ? 1 : 0)
                    : plan.hours(at) - hoursLeft(at, layout, now);
        }
        double[] left = new double[work.steps()];
        boolean[] made = new boolean[left.length];
        for (int at = 0; at < left.length; at++) {
            int centre = work.centre(at);
            double whole = layout.centre(centre).isOutside() ? 1 : work.hours(at);
            double credit = Math.min(whole, done[centre]);
            done[centre] -= credit;
            made[at] = credit > whole - 1e-9;
            left[at] = made[at] ? work.hours(at) : Math.max(0, work.hours(at) - credit);
        }
        // Steps that are made go to the front, where the task has passed them.
        int[] order = IntStream.range(0, left.length)
                .boxed()
                .sorted(Comparator.comparing(at -> !made[at]))
                .mapToInt(at -> at)
                .toArray();
        FloorTask amended = new FloorTask(job, line, work.only(order));
        amended.hours = Arrays.stream(order).mapToDouble(at -> left[at]).toArray();
        amended.step = (int) Arrays.stream(order).filter(at -> made[at]).count();
        return amended;
    }

    boolean isMade() {
        return step == plan.steps();
    }

    /** Tells whether the replay has made it, and nobody has ticked it off. */
    boolean isUnconfirmed() {
        return isMade() && job != null && !(ticked && plan.steps() == 0);
    }

    boolean holdsMachine() {
        return running && !plan.isWait(step);
    }

    int centre() {
        return plan.centre(step);
    }

    /** Returns the estimated hours that remain of one operation. */
    double hoursLeft(int operation, ShopLayout layout, double now) {
        if (operation != step || !running || hours[step] == 0) {
            return operation < step ? 0 : hours[operation];
        }
        return Math.min(hours[step], layout.hoursBetween(centre(), now, ends));
    }
}

package org.lltq.shop.floor;

import org.jspecify.annotations.Nullable;

/** One job's progress through a {@link Floor}. */
final class Task {
    /** Null for hours that a planner counted, and that belong to no known order. */
    final @Nullable Job job;

    final int[] centres;
    /** Replaced and never written, since copies share it. */
    double[] hours;

    int step;
    boolean running;
    boolean removed;
    /** Its place in a queue; then {@link #ticket} decides. */
    double priority;

    long ticket;
    /** When its running operation ends, or its last one ended. */
    double ends;

    Task(@Nullable Job job, int[] centres, double[] hours) {
        this.job = job;
        this.centres = centres;
        this.hours = hours;
    }

    Task copy() {
        Task copy = new Task(job, centres, hours);
        copy.step = step;
        copy.running = running;
        copy.priority = priority;
        copy.ticket = ticket;
        copy.ends = ends;
        return copy;
    }

    boolean isMade() {
        return step == centres.length;
    }

    int centre() {
        return centres[step];
    }

    /** Returns the estimated hours that remain of one operation. */
    double hoursLeft(int operation, Layout layout, double now) {
        if (operation != step || !running || hours[step] == 0) {
            return operation < step ? 0 : hours[operation];
        }
        return Math.min(hours[step], layout.hoursBetween(centre(), now, ends));
    }
}

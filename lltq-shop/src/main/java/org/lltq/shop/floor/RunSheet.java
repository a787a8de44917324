package org.lltq.shop.floor;

import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/**
 * What has not been done. The floor that quotes see stands at the end of the day, but a day's work is not done until the day is
 * over, so the sheet has that work too. An overdue order is evidently not done either, whatever the replay made of it.
 */
public final class RunSheet {
    private static final double SLACK = 1e-9;

    private final FloorSimulation floor;
    private final Set<Long> overdue = new HashSet<>();
    private final List<QueuedOperation> operations;

    private record Step(long key, int line, int stepsAfter) {
        static Step of(QueuedOperation operation) {
            return new Step(operation.key(), operation.line(), operation.stepsAfter());
        }
    }

    /** Makes the sheet of the day between two floors, and changes neither. */
    public RunSheet(FloorSimulation dawn, FloorSimulation evening, Predicate<Job> isOverdue) {
        floor = evening.copy();
        Map<Step, QueuedOperation> all = new LinkedHashMap<>();
        for (QueuedOperation today : new FloorOutlook(dawn).queues(evening.now)) {
            if (today.start() < evening.now - SLACK && dawn.now < evening.now) {
                stillToDo(today, evening).ifPresent(operation -> all.put(Step.of(operation), operation));
            }
        }

        for (Job job : floor.jobs().stream().filter(isOverdue).toList()) {
            overdue.add(job.key());
            for (FloorTask task : List.copyOf(floor.linesOf(job.key()))) {
                if (!task.held && (task.isUnconfirmed() || !task.isMade())) {
                    floor.replace(job.key(), task, hurried(job, task));
                }
            }
        }
        for (QueuedOperation later : new FloorOutlook(floor).queues(Double.POSITIVE_INFINITY)) {
            all.merge(Step.of(later), later, RunSheet::joined);
        }
        operations = all.values().stream()
                .filter(operation -> operation.key() >= 0)
                .sorted(Comparator.comparingInt(operation -> urgency(operation, evening)))
                .toList();
    }

    /** Returns an operation of today, unless its order has since left the floor, been held, or been said to stand elsewhere. */
    private static Optional<QueuedOperation> stillToDo(QueuedOperation operation, FloorSimulation evening) {
        return evening.linesOf(operation.key()).stream()
                .filter(task -> task.line == operation.line() && !task.held && task.restarted < evening.now)
                .filter(task ->
                        step(task, operation) >= 0 && task.plan.centre(step(task, operation)) == operation.centre())
                .findAny()
                .map(task -> withHours(
                        operation,
                        Math.min(
                                operation.hours(), shareLeft(task, evening) * task.plan.hours(step(task, operation)))));
    }

    private static int step(FloorTask task, QueuedOperation operation) {
        return task.plan.steps() - 1 - operation.stepsAfter();
    }

    private static double shareLeft(FloorTask task, FloorSimulation floor) {
        return task.job == null ? 1 : task.job.releases().shareLeft(floor.day, task.line);
    }

    /** Returns an overdue task at the head of its queue. If the replay has made it, it starts again. */
    private FloorTask hurried(Job job, FloorTask task) {
        FloorTask next = task.isMade()
                ? new FloorTask(job, task.line, task.plan.times(shareLeft(task, floor)))
                : task.amended(task.plan, floor.layout(), floor.now);
        next.rushed = true;
        return next;
    }

    private static QueuedOperation joined(QueuedOperation today, QueuedOperation later) {
        return new QueuedOperation(
                today.key(),
                today.line(),
                today.stepsAfter(),
                today.centre(),
                Math.max(today.hours(), later.hours()),
                today.start(),
                later.end(),
                later.awaitsMaterial());
    }

    private static QueuedOperation withHours(QueuedOperation operation, double hours) {
        return new QueuedOperation(
                operation.key(),
                operation.line(),
                operation.stepsAfter(),
                operation.centre(),
                hours,
                operation.start(),
                operation.end(),
                false);
    }

    /** Orders that were put first come before the overdue ones, and those before the rest. */
    private int urgency(QueuedOperation operation, FloorSimulation evening) {
        if (operation.awaitsMaterial()) {
            return 2;
        }
        if (evening.linesOf(operation.key()).get(operation.line()).rushed) {
            return 0;
        }
        return isOverdue(operation.key()) ? 1 : 2;
    }

    /** Returns the operations of known orders, in the order in which each centre should run them. */
    public List<QueuedOperation> operations() {
        return operations;
    }

    public boolean isOverdue(long key) {
        return overdue.contains(key);
    }

    /** Returns what the floor will do after today, with the overdue work back on it. */
    public FloorOutlook outlook() {
        return new FloorOutlook(floor);
    }
}

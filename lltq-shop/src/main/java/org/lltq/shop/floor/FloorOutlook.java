package org.lltq.shop.floor;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.eclipse.collections.api.map.primitive.LongDoubleMap;
import org.eclipse.collections.api.map.primitive.MutableLongDoubleMap;
import org.eclipse.collections.impl.map.mutable.primitive.LongDoubleHashMap;

/** What a floor will do if no other order comes. Each question is played on a copy. */
public record FloorOutlook(FloorSimulation floor) {
    /** Returns the end of the day on which each job was or will be made, by key. */
    public LongDoubleMap finishDays() {
        MutableLongDoubleMap made = finishes();
        made.updateValues((key, time) -> floor.layout().timeline().dayEnd(time));
        return made;
    }

    /** Returns the moment at which each job was or will be made, by key. One on hold is taken to go on now, and still delays no other. */
    public MutableLongDoubleMap finishes() {
        FloorSimulation future = floor.copy();
        future.advanceTo(Double.POSITIVE_INFINITY);
        LongDoubleHashMap made = future.left;
        future.tasks.forEach((key, lines) -> made.put(key, FloorSimulation.lastEnd(lines)));
        if (floor.allTasks().anyMatch(task -> task.held)) {
            FloorSimulation resumed = floor.copy();
            List<Job> held = resumed.jobs().stream()
                    .filter(job -> resumed.linesOf(job.key()).stream().anyMatch(task -> task.held))
                    .toList();
            held.forEach(job -> new FloorCorrections(resumed)
                    .play(job, new FloorEvent(LocalDate.EPOCH, 0, FloorEvent.Kind.RESUME, List.of())));
            MutableLongDoubleMap later = new FloorOutlook(resumed).finishes();
            held.forEach(job -> made.put(job.key(), later.getIfAbsent(job.key(), floor.now)));
        }
        return made;
    }

    /** Returns the estimated hours that each centre gets through between these rising moments. */
    public double[][] workBetween(List<Double> moments) {
        FloorSimulation future = floor.copy();
        double[][] worked = new double[moments.size() - 1][];
        future.advanceTo(moments.get(0));
        for (int span = 0; span < worked.length; span++) {
            double[] before = future.hoursLeft(task -> true);
            future.advanceTo(moments.get(span + 1));
            double[] after = future.hoursLeft(task -> true);
            worked[span] = IntStream.range(0, before.length)
                    .mapToDouble(centre -> before[centre] - after[centre])
                    .toArray();
        }
        return worked;
    }

    /** Returns the operations that start by a moment, in that order. One that is interrupted keeps its first place. */
    List<QueuedOperation> queues(double until) {
        FloorSimulation future = floor.copy();
        Map<FloorTask, Long> keys = new HashMap<>();
        future.tasks.forEach((key, lines) -> lines.forEach(task -> keys.put(task, key)));
        Map<List<Object>, QueuedOperation> started = new LinkedHashMap<>();
        future.onStart = task -> {
            long key = Objects.requireNonNull(keys.get(task));
            FloorTask present = Objects.requireNonNull(floor.tasks.get(key)).get(task.line);
            List<Object> operation = List.of(task, task.step);
            started.put(
                    operation,
                    new QueuedOperation(
                            key,
                            task.line,
                            task.plan.steps() - 1 - task.step,
                            task.centre(),
                            present.hoursLeft(task.step, floor.layout(), floor.now),
                            started.containsKey(operation)
                                    ? started.get(operation).start()
                                    : task.started,
                            task.ends,
                            present.awaitsMaterial));
        };
        future.allTasks()
                .filter(task -> task.running)
                .sorted(Comparator.comparingDouble(task -> task.ends))
                .forEach(future.onStart);
        future.advanceTo(until);
        return List.copyOf(started.values());
    }
}

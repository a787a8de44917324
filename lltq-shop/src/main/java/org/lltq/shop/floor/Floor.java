package org.lltq.shop.floor;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.stream.Stream;
import org.lltq.api.WorkCentre;

/** The machines and their queues, simulated event by event. An operation keeps its machine until it is done. */
public final class Floor {
    private static final double SLACK = 1e-9;
    private static final Comparator<Task> BY_PRIORITY = (a, b) ->
            a.priority != b.priority ? Double.compare(a.priority, b.priority) : Long.compare(a.ticket, b.ticket);
    private static final Comparator<Task> BY_END =
            (a, b) -> a.ends != b.ends ? Double.compare(a.ends, b.ends) : Long.compare(a.ticket, b.ticket);

    private final Layout layout;
    /** By job key; counted hours have negative keys. A task that is made stays until it is delivered. */
    private final Map<Long, Task> tasks = new LinkedHashMap<>();
    /** When the untracked jobs were made. */
    private final Map<Long, Double> left = new HashMap<>();

    private final List<PriorityQueue<Task>> waiting;
    private final PriorityQueue<Task> running = new PriorityQueue<>(BY_END);
    private final int[] busy;
    private double now = Double.NEGATIVE_INFINITY;
    private long tickets;

    public Floor(Layout layout) {
        this.layout = layout;
        waiting = Stream.generate(() -> new PriorityQueue<>(BY_PRIORITY))
                .limit(layout.size())
                .toList();
        busy = new int[layout.size()];
    }

    Floor copy() {
        Floor copy = new Floor(layout);
        copy.now = now;
        copy.tickets = tickets;
        copy.left.putAll(left);
        System.arraycopy(busy, 0, copy.busy, 0, busy.length);
        tasks.forEach((key, task) -> {
            Task twin = task.copy();
            copy.tasks.put(key, twin);
            if (!twin.isMade()) {
                (twin.running ? copy.running : copy.waiting.get(twin.centre())).add(twin);
            }
        });
        return copy;
    }

    public void advanceTo(double time) {
        while (!running.isEmpty() && running.element().ends <= time + SLACK) {
            Task task = running.remove();
            if (!task.removed) {
                now = Math.min(time, task.ends);
                int centre = task.centre();
                busy[centre]--;
                task.running = false;
                task.step++;
                enqueue(task);
                startWork(centre);
            }
        }
        now = time;
    }

    public void join(Job job) {
        Task task = new Task(job, job.route().centres, job.route().hours);
        task.ends = now;
        tasks.put(job.key(), task);
        enqueue(task);
    }

    /** Takes a delivered job off the floor, however far the simulation thought it was. */
    void remove(Job job) {
        Task task = tasks.remove(job.key());
        if (task != null) {
            task.removed = true;
            if (task.running) {
                busy[task.centre()]--;
                startWork(task.centre());
            }
        }
    }

    /** Takes delivered lines off the floor: of each operation, no more than this share remains. */
    void shrink(Job job, double share) {
        Task task = tasks.get(job.key());
        if (task != null) {
            double[] hours = new double[task.centres.length];
            Arrays.setAll(
                    hours,
                    step -> Math.min(
                            step < task.step ? task.hours[step] : task.hoursLeft(step, layout, now),
                            share * job.route().hours(step)));
            reschedule(task, hours);
            advanceTo(now);
        }
    }

    /** Gives a task other hours, counted from now. */
    private void reschedule(Task task, double[] hours) {
        task.hours = hours;
        if (task.running && !layout.centre(task.centre()).isOutside()) {
            running.remove(task);
            task.ends = layout.finish(task.centre(), now, hours[task.step]);
            running.add(task);
        }
    }

    private void enqueue(Task task) {
        Job job = task.job;
        if (!task.isMade()) {
            task.priority = job == null ? Double.NEGATIVE_INFINITY : layout.byDueDate() ? job.nextDue() : now;
            task.ticket = tickets++;
            waiting.get(task.centre()).add(task);
            startWork(task.centre());
        } else if (job != null && !job.tracked()) {
            tasks.remove(job.key());
            left.put(job.key(), task.ends);
        }
    }

    private void startWork(int centre) {
        PriorityQueue<Task> queue = waiting.get(centre);
        WorkCentre at = layout.centre(centre);
        while (!queue.isEmpty() && (at.isOutside() || busy[centre] < at.machines())) {
            Task task = queue.remove();
            if (!task.removed) {
                busy[centre]++;
                task.running = true;
                task.ends = layout.finish(centre, now, task.hours[task.step]);
                running.add(task);
            }
        }
    }

    /** Shrinks all work alike where the count is lower; where it is higher, the rest goes to the head of the queues. */
    void correct(Count count) {
        double[] held = new double[layout.size()];
        for (Task task : tasks.values()) {
            for (int step = task.step; step < task.centres.length; step++) {
                held[task.centres[step]] += task.hoursLeft(step, layout, now);
            }
        }
        double[] wanted = counted(count, held);
        for (Task task : tasks.values()) {
            double[] hours = new double[task.centres.length];
            for (int step = task.step; step < hours.length; step++) {
                int centre = task.centres[step];
                hours[step] = task.hoursLeft(step, layout, now)
                        * (wanted[centre] < held[centre] ? wanted[centre] / held[centre] : 1);
            }
            reschedule(task, hours);
        }
        for (int centre = 0; centre < held.length; centre++) {
            int machines = layout.centre(centre).machines();
            for (int machine = 0; machine < machines && wanted[centre] > held[centre]; machine++) {
                Task extra =
                        new Task(null, new int[] {centre}, new double[] {(wanted[centre] - held[centre]) / machines});
                tasks.put(-1 - tickets, extra);
                enqueue(extra);
            }
        }
        advanceTo(now);
    }

    private double[] counted(Count count, double[] held) {
        double total = Arrays.stream(held).sum();
        double all = count.hours().getOrDefault("", total);
        double[] wanted = new double[held.length];
        Arrays.setAll(
                wanted,
                centre -> all < total
                        ? held[centre] * all / total
                        : held[centre] + (all - total) * layout.shareOfCapacity(centre));
        count.hours().forEach((name, hours) -> {
            if (!name.isEmpty()) {
                wanted[layout.require(name)] = hours;
            }
        });
        return wanted;
    }

    /** Adds what each centre still has to do, at the floor's time. */
    void addTo(Loads loads) {
        for (Task task : tasks.values()) {
            double due = task.job == null ? Integer.MIN_VALUE : task.job.nextDue();
            for (int step = task.step; step < task.centres.length; step++) {
                loads.addQueued(task.centres[step], task.hoursLeft(step, layout, now), due);
            }
            for (int step = 0; step < task.centres.length && task.isMade() && task.job != null; step++) {
                loads.addUndelivered(task.centres[step], task.hours[step], due);
            }
        }
    }

    /** Returns the day on which each job was or will be made, by key, if no other order came. */
    public Map<Long, Double> finishes() {
        Floor future = copy();
        future.advanceTo(Double.POSITIVE_INFINITY);
        future.tasks.forEach((key, task) -> future.left.put(key, task.ends));
        future.left.replaceAll((key, time) -> layout.timeline().dayEnd(time));
        return future.left;
    }
}

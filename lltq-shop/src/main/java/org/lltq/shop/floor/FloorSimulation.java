package org.lltq.shop.floor;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.collections.impl.map.mutable.primitive.LongDoubleHashMap;

/** The machines and their queues, simulated event by event. An operation keeps its machine, unless an order is put first. */
public final class FloorSimulation {
    private static final double SLACK = 1e-9;
    private static final Comparator<FloorTask> BY_PRIORITY = (a, b) ->
            a.priority != b.priority ? Double.compare(a.priority, b.priority) : Long.compare(a.ticket, b.ticket);
    private static final Comparator<FloorTask> BY_END =
            (a, b) -> a.ends != b.ends ? Double.compare(a.ends, b.ends) : Long.compare(a.ticket, b.ticket);

    private ShopLayout layout;
    /** By job key, a task for each line; counted hours have negative keys. A task that is made stays until it is delivered. */
    final Map<Long, List<FloorTask>> tasks = new LinkedHashMap<>();
    /** When the untracked jobs were made. */
    final LongDoubleHashMap left = new LongDoubleHashMap();

    private final List<PriorityQueue<FloorTask>> waiting;
    private final PriorityQueue<FloorTask> running = new PriorityQueue<>(BY_END);
    private final int[] busy;
    double now = Double.NEGATIVE_INFINITY;
    Consumer<FloorTask> onStart = task -> {};
    private long tickets;

    /** The epoch day being played, which tells which lines are still open. */
    int day;

    public FloorSimulation(ShopLayout layout) {
        this.layout = layout;
        waiting = Stream.generate(() -> new PriorityQueue<>(BY_PRIORITY))
                .limit(layout.size())
                .toList();
        busy = new int[layout.size()];
    }

    FloorSimulation copy() {
        FloorSimulation copy = new FloorSimulation(layout);
        copy.now = now;
        copy.tickets = tickets;
        copy.day = day;
        copy.left.putAll(left);
        System.arraycopy(busy, 0, copy.busy, 0, busy.length);
        tasks.forEach((key, lines) -> {
            List<FloorTask> twins = new ArrayList<>(lines.size());
            for (FloorTask task : lines) {
                FloorTask twin = task.copy();
                twins.add(twin);
                if (!twin.isMade() && !twin.held) {
                    (twin.running || twin.awaitsMaterial ? copy.running : copy.waiting.get(twin.centre())).add(twin);
                }
            }
            copy.tasks.put(key, twins);
        });
        return copy;
    }

    void beginDay(int epochDay) {
        day = epochDay;
    }

    public void advanceTo(double time) {
        for (double change = layout.disruptions.nextChange(now);
                change <= time && Double.isFinite(change);
                change = layout.disruptions.nextChange(now)) {
            workUntil(change);
            equip(layout);
        }
        workUntil(time);
    }

    private void workUntil(double time) {
        while (!running.isEmpty() && running.element().ends <= time + SLACK) {
            FloorTask task = running.remove();
            if (!task.removed && task.awaitsMaterial) {
                now = Math.min(time, task.ends);
                task.awaitsMaterial = false;
                enqueue(task);
            } else if (!task.removed) {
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
        join(job, job.route().lines());
    }

    void join(Job job, List<Route> lines) {
        List<FloorTask> own = new ArrayList<>(lines.size());
        lines.forEach(line -> own.add(new FloorTask(job, own.size(), line.orderedAt(now))));
        tasks.put(job.key(), own);
        own.forEach(this::enter);
    }

    private void enter(FloorTask task) {
        if (task.held) {
            return;
        }
        task.awaitsMaterial = !task.isMade() && task.plan.materialTime() > now;
        task.ends = task.awaitsMaterial ? task.plan.materialTime() : now;
        if (task.awaitsMaterial) {
            running.add(task);
        } else {
            enqueue(task);
        }
    }

    /** Takes a delivered job off the floor, however far the simulation thought it was. */
    void remove(Job job) {
        List<FloorTask> lines = linesOf(job.key());
        tasks.remove(job.key());
        lines.forEach(task -> task.removed = true);
        lines.forEach(this::freeMachine);
    }

    private void freeMachine(FloorTask task) {
        if (task.running) {
            busy[task.centre()]--;
            startWork(task.centre());
        }
    }

    List<FloorTask> linesOf(long key) {
        return tasks.getOrDefault(key, List.of());
    }

    Stream<FloorTask> allTasks() {
        return tasks.values().stream().flatMap(List::stream);
    }

    /** Removes a job whose delivery was probably never entered. */
    void forget(Job job) {
        if (tasks.containsKey(job.key())) {
            remove(job);
            left.put(job.key(), now);
        }
    }

    /** Puts another task in a line's place. If it is still at the same centre, it keeps its machine, or its place in the queue. */
    void replace(long key, FloorTask task, FloorTask next) {
        linesOf(key).set(task.line, next);
        task.removed = true;
        if (task.held
                || next.held
                || task.isMade()
                || task.awaitsMaterial
                || next.isMade()
                || task.centre() != next.centre()) {
            freeMachine(task);
            enter(next);
        } else {
            next.priority = next.rushed == task.rushed ? task.priority : priority(next);
            next.ticket = task.ticket;
            next.running = task.running;
            next.started = task.started;
            next.putBack = false;
            if (task.running) {
                next.ends = task.plan.isWait(task.step) && next.plan.isWait(next.step)
                        ? task.ends + next.plan.outsideDays(next.step) - task.plan.outsideDays(task.step)
                        : layout.finish(next.centre(), now, next.hours[next.step]);
                running.add(next);
            } else {
                waiting.get(next.centre()).add(next);
            }
        }
        makeWayFor(next);
    }

    /** A rush order takes any machine. Under due-date dispatch, so does any order from a call-off that can easily wait. */
    private void makeWayFor(FloorTask task) {
        if ((task.rushed || layout.byDueDate())
                && !task.isMade()
                && !task.running
                && !task.awaitsMaterial
                && !task.held) {
            running.stream()
                    .filter(other ->
                            other.running && !other.removed && !other.rushed && other.centre() == task.centre())
                    .filter(other -> task.rushed
                            || other.priority > task.priority + CentreLoads.AMPLE_SLACK_DAYS
                                    && other.priority > other.ends + CentreLoads.AMPLE_SLACK_DAYS)
                    .max(BY_PRIORITY)
                    .ifPresent(this::interrupt);
            startWork(task.centre());
        }
    }

    /** Sends a task from its machine back to the queue, with the hours that it has left. */
    private void interrupt(FloorTask task) {
        double[] hours = task.hours.clone();
        hours[task.step] = task.hoursLeft(task.step, layout, now);
        task.hours = hours;
        task.running = false;
        running.remove(task);
        busy[task.centre()]--;
        waiting.get(task.centre()).add(task);
    }

    /** Switches to a layout with other machines or hours at the same centres, and restarts the running work. */
    void equip(ShopLayout next) {
        List<FloorTask> started = running.stream()
                .filter(task -> task.holdsMachine() && !task.removed)
                .sorted(BY_PRIORITY)
                .toList();
        started.forEach(this::interrupt);
        layout = next;
        for (FloorTask task : started) {
            if (busy[task.centre()] < layout.disruptions.machines(task.centre(), now)) {
                waiting.get(task.centre()).remove(task);
                start(task);
            }
        }
        IntStream.range(0, layout.size()).forEach(this::startWork);
    }

    ShopLayout layout() {
        return layout;
    }

    /** Gives a task other hours, counted from now. */
    void reschedule(FloorTask task, double[] hours) {
        task.hours = hours;
        if (task.holdsMachine()) {
            running.remove(task);
            task.ends = layout.finish(task.centre(), now, hours[task.step]);
            running.add(task);
        }
    }

    private void enqueue(FloorTask task) {
        Job job = task.job;
        if (!task.isMade()) {
            task.priority = priority(task);
            task.putBack = false;
            task.ticket = tickets++;
            waiting.get(task.centre()).add(task);
            startWork(task.centre());
            makeWayFor(task);
        } else if (job != null && !job.tracked() && linesOf(job.key()).stream().allMatch(FloorTask::isMade)) {
            tasks.remove(job.key());
            left.put(job.key(), task.ends);
        }
    }

    static double lastEnd(List<FloorTask> lines) {
        return lines.stream().mapToDouble(task -> task.ends).max().orElseThrow();
    }

    private double priority(FloorTask task) {
        if (task.rushed) {
            return Double.NEGATIVE_INFINITY;
        }
        if (task.job == null) {
            return -Double.MAX_VALUE;
        }
        if (layout.byDueDate()) {
            return task.job.nextDueAfter(day);
        }
        return task.putBack ? task.job.decidedAt(layout) : now;
    }

    private void startWork(int centre) {
        PriorityQueue<FloorTask> queue = waiting.get(centre);

        while (!queue.isEmpty() && busy[centre] < layout.disruptions.places(centre, now)) {
            FloorTask task = queue.remove();
            if (!task.removed) {
                start(task);
            }
        }
    }

    private void start(FloorTask task) {
        busy[task.centre()]++;
        task.running = true;
        task.started = now;
        task.ends = layout.finish(task.plan, task.step, now, task.hours[task.step]);
        running.add(task);
        onStart.accept(task);
    }

    /** Adds hours that belong to no known order, at the head of a centre's queue. */
    void addCounted(int centre, double hours) {
        FloorTask counted = new FloorTask(null, 0, Route.at(centre, hours));
        tasks.put(-1 - tickets, List.of(counted));
        enter(counted);
    }

    /** Returns the estimated hours that some tasks still have at each centre. Those on hold have none. */
    double[] hoursLeft(Predicate<FloorTask> which) {
        double[] hours = new double[layout.size()];
        for (FloorTask task :
                allTasks().filter(task -> !task.held).filter(which).toList()) {
            for (int step = task.step; step < task.plan.steps(); step++) {
                hours[task.plan.centre(step)] += task.hoursLeft(step, layout, now);
            }
        }
        return hours;
    }

    /** Returns how far a job has got. */
    public JobProgress progress(long key) {
        return holds(key)
                ? JobProgress.of(linesOf(key).stream()
                        .map(task -> JobProgress.of(task, layout, now, day))
                        .toList())
                : JobProgress.GONE;
    }

    public boolean holds(long key) {
        return tasks.containsKey(key);
    }

    /** Returns the jobs that are on the floor, made or not. */
    public List<Job> jobs() {
        return tasks.values().stream()
                .flatMap(lines -> Stream.ofNullable(lines.get(0).job))
                .toList();
    }

    /** Adds what each centre still has to do, at the floor's time. */
    void addTo(CentreLoads loads) {
        tasks.values().forEach(lines -> lines.forEach(task -> loads.add(task, day)));
    }

    /** Adds what one job still has to do. */
    void addTo(CentreLoads loads, Job job) {
        linesOf(job.key()).forEach(task -> loads.add(task, day));
    }
}

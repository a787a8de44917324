package org.lltq.shop.floor;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.collections.api.map.primitive.LongDoubleMap;
import org.eclipse.collections.impl.map.mutable.primitive.LongDoubleHashMap;
import org.lltq.api.WorkCentre;
import org.lltq.shop.orders.Item;

/** The machines and their queues, simulated event by event. An operation keeps its machine, unless an order is put first. */
public final class FloorSimulation {
    private static final double SLACK = 1e-9;
    private static final Comparator<FloorTask> BY_PRIORITY = (a, b) ->
            a.priority != b.priority ? Double.compare(a.priority, b.priority) : Long.compare(a.ticket, b.ticket);
    private static final Comparator<FloorTask> BY_END =
            (a, b) -> a.ends != b.ends ? Double.compare(a.ends, b.ends) : Long.compare(a.ticket, b.ticket);

    private ShopLayout layout;
    /** By job key; counted hours have negative keys. A task that is made stays until it is delivered. */
    private final Map<Long, FloorTask> tasks = new LinkedHashMap<>();
    /** When the untracked jobs were made. */
    private final LongDoubleHashMap left = new LongDoubleHashMap();

    private final List<PriorityQueue<FloorTask>> waiting;
    private final PriorityQueue<FloorTask> running = new PriorityQueue<>(BY_END);
    private final int[] busy;
    private double now = Double.NEGATIVE_INFINITY;
    private long tickets;

    /** The epoch day being played, which tells which lines are still open. */
    private int day;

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
        tasks.forEach((key, task) -> {
            FloorTask twin = task.copy();
            copy.tasks.put(key, twin);
            if (!twin.isMade()) {
                (twin.running || twin.awaitsMaterial ? copy.running : copy.waiting.get(twin.centre())).add(twin);
            }
        });
        return copy;
    }

    void beginDay(int epochDay) {
        day = epochDay;
    }

    public void advanceTo(double time) {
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
        enter(job.key(), new FloorTask(job, job.route()));
    }

    private void enter(long key, FloorTask task) {
        task.awaitsMaterial = !task.isMade() && task.plan.materialTime() > now;
        task.ends = task.awaitsMaterial ? task.plan.materialTime() : now;
        tasks.put(key, task);
        if (task.awaitsMaterial) {
            running.add(task);
        } else {
            enqueue(task);
        }
    }

    /** Takes a delivered job off the floor, however far the simulation thought it was. */
    void remove(Job job) {
        FloorTask task = tasks.remove(job.key());
        if (task != null) {
            task.removed = true;
            if (task.running) {
                busy[task.centre()]--;
                startWork(task.centre());
            }
        }
    }

    /** Takes off a job that nobody booked out. */
    void forget(Job job) {
        if (tasks.containsKey(job.key())) {
            remove(job);
            left.put(job.key(), now);
        }
    }

    void play(Job job, FloorEvent move) {
        FloorTask task = tasks.get(job.key());
        if (move.kind() == FloorEvent.Kind.JOIN) {
            enter(
                    job.key(),
                    new FloorTask(job, move.work().equals(job.order().route()) ? job.route() : route(job, move)));
        } else if (move.kind() == FloorEvent.Kind.LEAVE) {
            remove(job);
        } else if (task != null) {
            boolean tick = move.kind() == FloorEvent.Kind.PROGRESS;
            Route work = move.work().isEmpty() ? Route.NONE : route(job, move);
            FloorTask next = tick
                    ? new FloorTask(job, work)
                    : task.amended(move.kind() == FloorEvent.Kind.AMEND ? work : task.plan, layout, now);
            next.rushed = move.kind() == FloorEvent.Kind.RUSH || task.rushed && move.kind() != FloorEvent.Kind.CALM;
            next.ticked = tick ? move.work().size() < job.order().route().size() : task.ticked;
            replace(job, task, next);
        }
    }

    /** Places what a move leaves to do. Once an operation is done, the material has evidently come. */
    private Route route(Job job, FloorEvent move) {
        int all = Math.max(1, job.order().route().size());
        return layout.route(
                        move.work(),
                        Item.NONE,
                        job.route().hours() * Math.max(1, move.work().size()) / all)
                .startingAt(
                        move.work().size() < all ? Route.AT_ONCE : job.route().materialTime());
    }

    /** A task that is still at the same centre keeps its machine, or its place in the queue. */
    private void replace(Job job, FloorTask task, FloorTask next) {
        if (task.isMade() || task.awaitsMaterial || next.isMade() || task.centre() != next.centre()) {
            remove(job);
            enter(job.key(), next);
        } else {
            task.removed = true;
            tasks.put(job.key(), next);
            next.priority = next.rushed == task.rushed ? task.priority : priority(next);
            next.ticket = task.ticket;
            next.running = task.running;
            if (task.running) {
                next.ends = layout.centre(next.centre()).isOutside()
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
        if ((task.rushed || layout.byDueDate()) && !task.isMade() && !task.running && !task.awaitsMaterial) {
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

    /** Goes on with other machines or hours, at the same centres. */
    void equip(ShopLayout next) {
        List<FloorTask> started = running.stream()
                .filter(task -> task.running
                        && !task.removed
                        && !layout.centre(task.centre()).isOutside())
                .sorted(BY_PRIORITY)
                .toList();
        started.forEach(this::interrupt);
        layout = next;
        for (FloorTask task : started) {
            if (busy[task.centre()] < layout.centre(task.centre()).machines()) {
                waiting.get(task.centre()).remove(task);
                start(task);
            }
        }
        IntStream.range(0, layout.size()).forEach(this::startWork);
    }

    ShopLayout layout() {
        return layout;
    }

    /** Takes delivered lines off the floor: of each operation, no more than this share remains. */
    void shrink(Job job, double share) {
        FloorTask task = tasks.get(job.key());
        if (task != null) {
            task.job = job;
            double[] hours = new double[task.plan.steps()];
            Arrays.setAll(
                    hours,
                    step -> Math.min(
                            step < task.step ? task.hours[step] : task.hoursLeft(step, layout, now),
                            share * task.plan.hours(step)));
            reschedule(task, hours);
            advanceTo(now);
        }
    }

    /** Gives a task other hours, counted from now. */
    private void reschedule(FloorTask task, double[] hours) {
        task.hours = hours;
        if (task.running && !layout.centre(task.centre()).isOutside()) {
            running.remove(task);
            task.ends = layout.finish(task.centre(), now, hours[task.step]);
            running.add(task);
        }
    }

    private void enqueue(FloorTask task) {
        Job job = task.job;
        if (!task.isMade()) {
            task.priority = priority(task);
            task.ticket = tickets++;
            waiting.get(task.centre()).add(task);
            startWork(task.centre());
            makeWayFor(task);
        } else if (job != null && !job.tracked()) {
            tasks.remove(job.key());
            left.put(job.key(), task.ends);
        }
    }

    private double priority(FloorTask task) {
        return task.rushed
                ? Double.NEGATIVE_INFINITY
                : task.job == null ? -Double.MAX_VALUE : layout.byDueDate() ? task.job.nextDueAfter(day) : now;
    }

    private void startWork(int centre) {
        PriorityQueue<FloorTask> queue = waiting.get(centre);
        WorkCentre at = layout.centre(centre);
        while (!queue.isEmpty() && (at.isOutside() || busy[centre] < at.machines())) {
            FloorTask task = queue.remove();
            if (!task.removed) {
                start(task);
            }
        }
    }

    private void start(FloorTask task) {
        busy[task.centre()]++;
        task.running = true;
        task.ends = layout.finish(task.plan, task.step, now, task.hours[task.step]);
        running.add(task);
    }

    /** Shrinks all work alike where the count is lower; where it is higher, the rest goes to the head of the queues. */
    void correct(BacklogCount count) {
        double[] held = hoursLeft();
        double[] wanted = counted(count, held);
        for (FloorTask task : tasks.values()) {
            double[] hours = new double[task.plan.steps()];
            for (int step = task.step; step < hours.length; step++) {
                int centre = task.plan.centre(step);
                hours[step] = task.hoursLeft(step, layout, now)
                        * (wanted[centre] < held[centre] ? wanted[centre] / held[centre] : 1);
            }
            reschedule(task, hours);
        }
        for (int centre = 0; centre < held.length; centre++) {
            int machines = layout.centre(centre).machines();
            for (int machine = 0; machine < machines && wanted[centre] > held[centre]; machine++) {
                enter(-1 - tickets, new FloorTask(null, Route.at(centre, (wanted[centre] - held[centre]) / machines)));
            }
        }
        advanceTo(now);
    }

    /** Returns each centre's estimated hours still to do. */
    private double[] hoursLeft() {
        double[] held = new double[layout.size()];
        for (FloorTask task : tasks.values()) {
            for (int step = task.step; step < task.plan.steps(); step++) {
                held[task.plan.centre(step)] += task.hoursLeft(step, layout, now);
            }
        }
        return held;
    }

    /** Returns the estimated hours that each centre gets through between these rising moments, if no other order came. */
    public double[][] workBetween(double[] moments) {
        FloorSimulation future = copy();
        double[][] worked = new double[moments.length - 1][];
        future.advanceTo(moments[0]);
        for (int span = 0; span < worked.length; span++) {
            double[] before = future.hoursLeft();
            future.advanceTo(moments[span + 1]);
            double[] after = future.hoursLeft();
            worked[span] = IntStream.range(0, before.length)
                    .mapToDouble(centre -> before[centre] - after[centre])
                    .toArray();
        }
        return worked;
    }

    /** Returns how far a job has got. */
    public JobProgress progress(long key) {
        FloorTask task = tasks.get(key);
        return task == null ? JobProgress.GONE : JobProgress.of(task, layout, now, day);
    }

    public boolean holds(long key) {
        return tasks.containsKey(key);
    }

    /** Returns the jobs that are on the floor, made or not. */
    public List<Job> jobs() {
        return tasks.values().stream()
                .flatMap(task -> Stream.ofNullable(task.job))
                .toList();
    }

    private double[] counted(BacklogCount count, double[] held) {
        double total = Arrays.stream(held).sum();
        double all = count.hours().getOrDefault("", total);
        double[] wanted = new double[held.length];
        Arrays.setAll(
                wanted,
                centre -> all < total
                        ? held[centre] * all / total
                        : held[centre] + (all - total) * layout.shareOfCapacity(centre));
        count.hours().forEach((name, hours) -> {
            if (!name.isEmpty() && layout.indexOf(name) >= 0) {
                wanted[layout.indexOf(name)] = hours;
            }
        });
        return wanted;
    }

    /** Adds what each centre still has to do, at the floor's time. */
    void addTo(CentreLoads loads) {
        tasks.values().forEach(task -> loads.add(task, day));
    }

    /** Adds one job alone. */
    void addTo(CentreLoads loads, Job job) {
        FloorTask task = tasks.get(job.key());
        if (task != null) {
            loads.add(task, day);
        }
    }

    /** Returns the day on which each job was or will be made, by key, if no other order came. */
    public LongDoubleMap finishes() {
        FloorSimulation future = copy();
        future.advanceTo(Double.POSITIVE_INFINITY);
        future.tasks.forEach((key, task) -> future.left.put(key, task.ends));
        future.left.updateValues((key, time) -> layout.timeline().dayEnd(time));
        return future.left;
    }
}

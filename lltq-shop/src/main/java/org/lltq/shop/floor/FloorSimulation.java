package org.lltq.shop.floor;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.collections.impl.map.mutable.primitive.LongDoubleHashMap;
import org.lltq.shop.orders.Item;
import org.lltq.shop.orders.Operation;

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
        tasks.forEach((key, lines) -> {
            List<FloorTask> twins = new ArrayList<>(lines.size());
            for (FloorTask task : lines) {
                FloorTask twin = task.copy();
                twins.add(twin);
                if (!twin.isMade()) {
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

    private void join(Job job, List<Route> lines) {
        List<FloorTask> own = new ArrayList<>(lines.size());
        lines.forEach(line -> own.add(new FloorTask(job, own.size(), line.orderedAt(now))));
        tasks.put(job.key(), own);
        own.forEach(this::enter);
    }

    private void enter(FloorTask task) {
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

    private List<FloorTask> linesOf(long key) {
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

    void play(Job job, FloorEvent move) {
        List<FloorTask> lines = linesOf(job.key());
        int count = move.work().stream().mapToInt(step -> step.line() + 1).reduce(1, Math::max);
        if (move.kind() == FloorEvent.Kind.JOIN) {
            join(
                    job,
                    move.work().equals(job.order().route())
                            ? job.route().lines()
                            : IntStream.range(0, count)
                                    .mapToObj(line -> route(job, move, line))
                                    .toList());
        } else if (move.kind() == FloorEvent.Kind.LEAVE) {
            remove(job);
        } else if (!lines.isEmpty()) {
            while (lines.size() < count) {
                lines.add(new FloorTask(job, lines.size(), Route.NONE));
            }
            List.copyOf(lines).forEach(task -> play(job, move, task, lines));
        }
    }

    private void play(Job job, FloorEvent move, FloorTask task, List<FloorTask> lines) {
        boolean tick = move.kind() == FloorEvent.Kind.PROGRESS;
        int stepsLeft = ShopLayout.ofLine(move.work(), task.line).size();
        int steps = ShopLayout.ofLine(job.order().route(), task.line).size();
        // Ticking one line off says nothing of the others.
        if (tick && lines.size() > 1 && stepsLeft == (task.ticked ? task.plan.steps() : steps)) {
            return;
        }
        Route work = stepsLeft == 0
                ? Route.NONE
                : route(job, move, task.line)
                        .orderedAt(layout.time(
                                LocalDate.ofEpochDay(Math.min(day, job.days().decided()))));
        FloorTask next = tick
                ? new FloorTask(job, task.line, work)
                : task.amended(move.kind() == FloorEvent.Kind.AMEND ? work : task.plan, layout, now);
        next.rushed = move.kind() == FloorEvent.Kind.RUSH || task.rushed && move.kind() != FloorEvent.Kind.CALM;
        next.ticked = tick ? stepsLeft < steps : task.ticked;
        lines.set(task.line, next);
        replace(task, next);
    }

    /** Returns the route that a line has left after a move. Once an operation is done, the material has evidently come. */
    private Route route(Job job, FloorEvent move, int line) {
        List<Operation> work = ShopLayout.ofLine(move.work(), line);
        int all = Math.max(1, ShopLayout.ofLine(job.order().route(), line).size());
        Route whole = job.route().lines().get(Math.min(line, job.route().lines().size() - 1));
        Route rest = new Routing(layout).route(work, Item.NONE, whole.hours() * Math.max(1, work.size()) / all);
        return work.size() < all && !job.order().route().isEmpty() ? rest : rest.withMaterialOf(whole);
    }

    /** A task that is still at the same centre keeps its machine, or its place in the queue. */
    private void replace(FloorTask task, FloorTask next) {
        task.removed = true;
        if (task.isMade() || task.awaitsMaterial || next.isMade() || task.centre() != next.centre()) {
            freeMachine(task);
            enter(next);
        } else {
            next.priority = next.rushed == task.rushed ? task.priority : priority(next);
            next.ticket = task.ticket;
            next.running = task.running;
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

    /** Takes delivered lines off the floor: of each operation, no more than this share remains. */
    void shrink(Job job, double share) {
        for (FloorTask task : linesOf(job.key())) {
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
        return task.rushed
                ? Double.NEGATIVE_INFINITY
                : task.job == null ? -Double.MAX_VALUE : layout.byDueDate() ? task.job.nextDueAfter(day) : now;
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
        task.ends = layout.finish(task.plan, task.step, now, task.hours[task.step]);
        running.add(task);
        onStart.accept(task);
    }

    /** Applies a planner's count. A lower count shrinks all work alike, and the excess of a higher one goes to the head of the queues. */
    void correct(BacklogCount count) {
        double[] held = hoursLeft();
        double[] wanted = count.byCentre(held, layout);
        for (FloorTask task : allTasks().toList()) {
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
                FloorTask counted =
                        new FloorTask(null, 0, Route.at(centre, (wanted[centre] - held[centre]) / machines));
                tasks.put(-1 - tickets, List.of(counted));
                enter(counted);
            }
        }
        advanceTo(now);
    }

    /** Returns each centre's estimated hours still to do. */
    double[] hoursLeft() {
        double[] held = new double[layout.size()];
        for (FloorTask task : allTasks().toList()) {
            for (int step = task.step; step < task.plan.steps(); step++) {
                held[task.plan.centre(step)] += task.hoursLeft(step, layout, now);
            }
        }
        return held;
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

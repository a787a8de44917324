package org.lltq.shop.floor;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.lltq.shop.orders.Item;
import org.lltq.shop.orders.Operation;

/** Corrects a simulated floor by what people report: moves of an order, part deliveries, and counts. */
record FloorCorrections(FloorSimulation floor) {
    void play(Job job, FloorEvent move) {
        List<FloorTask> lines = floor.linesOf(job.key());
        int count = move.work().stream().mapToInt(step -> step.line() + 1).reduce(1, Math::max);
        if (move.kind() == FloorEvent.Kind.JOIN) {
            join(job, move, count);
        } else if (move.kind() == FloorEvent.Kind.LEAVE) {
            floor.remove(job);
        } else if (!lines.isEmpty()) {
            while (lines.size() < count) {
                lines.add(new FloorTask(job, lines.size(), Route.NONE));
            }
            List.copyOf(lines).forEach(task -> play(job, move, task, lines.size() == 1));
            if (move.kind() == FloorEvent.Kind.PROGRESS || move.kind() == FloorEvent.Kind.PUT_BACK) {
                shrink(job);
            }
        }
    }

    private void join(Job job, FloorEvent move, int lines) {
        floor.join(
                job,
                move.work().equals(job.order().route())
                        ? job.route().lines()
                        : IntStream.range(0, lines)
                                .mapToObj(line -> route(job, move, line))
                                .toList());
        if (lines > 1) {
            floor.linesOf(job.key())
                    .forEach(task -> task.operationsLeft =
                            ShopLayout.ofLine(move.work(), task.line).size());
        }
    }

    private void play(Job job, FloorEvent move, FloorTask task, boolean onlyLine) {
        FloorEvent.Kind kind = move.kind();
        int left = ShopLayout.ofLine(move.work(), task.line).size();
        boolean ticks = kind == FloorEvent.Kind.PROGRESS || kind == FloorEvent.Kind.CONFIRM;
        // What is said of one line says nothing of the others.
        if (ticks ? !onlyLine && left == task.operationsLeft : kind == FloorEvent.Kind.PUT_BACK && left == 0) {
            return;
        }
        if (kind == FloorEvent.Kind.CONFIRM && left > 0) {
            task.operationsLeft = left;
            return;
        }
        ShopLayout layout = floor.layout();
        Route work = left == 0
                ? Route.NONE
                : route(job, move, task.line)
                        .orderedAt(layout.time(LocalDate.ofEpochDay(
                                Math.min(floor.day, job.days().decided()))));
        boolean restarts = ticks || kind == FloorEvent.Kind.PUT_BACK;
        FloorTask next = restarts
                ? new FloorTask(job, task.line, work)
                : task.amended(kind == FloorEvent.Kind.AMEND ? work : task.plan, layout, floor.now);
        next.rushed = kind == FloorEvent.Kind.RUSH || task.rushed && kind != FloorEvent.Kind.CALM;
        next.held = kind == FloorEvent.Kind.HOLD || task.held && kind != FloorEvent.Kind.RESUME;
        next.putBack = kind == FloorEvent.Kind.PUT_BACK;
        next.ticked = restarts ? left < steps(job, task.line) : task.ticked;
        next.restarted = restarts ? floor.now : task.restarted;
        next.operationsLeft = ticks || kind == FloorEvent.Kind.AMEND ? left : task.operationsLeft;
        floor.replace(job.key(), task, next);
    }

    /** Work that is left to the estimate counts as one step. */
    private static int steps(Job job, int line) {
        return Math.max(1, ShopLayout.ofLine(job.order().route(), line).size());
    }

    /** Returns the route that a line has left after a move. Once an operation is done, the material has evidently come. */
    private Route route(Job job, FloorEvent move, int line) {
        List<Operation> work = ShopLayout.ofLine(move.work(), line);
        int all = steps(job, line);
        Route whole = job.route().lines().get(Math.min(line, job.route().lines().size() - 1));
        Route rest = new Routing(floor.layout()).route(work, Item.NONE, whole.hours() * Math.max(1, work.size()) / all);
        return work.size() < all && !job.order().route().isEmpty() ? rest : rest.withMaterialOf(whole);
    }

    /** Takes what has been delivered off the floor. Of each operation, no more remains than the share of its line that is still open. */
    void shrink(Job job) {
        for (FloorTask task : List.copyOf(floor.linesOf(job.key()))) {
            double share = job.releases().shareLeft(floor.day, task.line);
            task.job = job;
            if (share == 0 && job.releases().namesLines()) {
                FloorTask done = new FloorTask(job, task.line, Route.NONE);
                done.ticked = true;
                done.operationsLeft = task.operationsLeft;
                floor.replace(job.key(), task, done);
            } else if (share < 1) {
                double[] hours = new double[task.plan.steps()];
                Arrays.setAll(
                        hours,
                        step -> Math.min(
                                step < task.step ? task.hours[step] : task.hoursLeft(step, floor.layout(), floor.now),
                                share * task.plan.hours(step)));
                floor.reschedule(task, hours);
                floor.advanceTo(floor.now);
            }
        }
    }

    /**
     * Applies a planner's count. The excess of a higher one goes to the head of the queues. A lower one takes such hours away
     * first, and then shrinks all orders alike.
     */
    void count(BacklogCount count) {
        ShopLayout layout = floor.layout();
        double[] ordered = floor.hoursLeft(task -> task.job != null);
        double[] counted = floor.hoursLeft(task -> task.job == null);
        double[] wanted = count.byCentre(ordered, counted, layout);
        for (FloorTask task : floor.allTasks().filter(task -> !task.held).toList()) {
            double[] hours = new double[task.plan.steps()];
            for (int step = task.step; step < hours.length; step++) {
                int centre = task.plan.centre(step);
                double kept = task.job == null
                        ? shareKept(wanted[centre] - ordered[centre], counted[centre])
                        : shareKept(wanted[centre], ordered[centre]);
                hours[step] = kept * task.hoursLeft(step, layout, floor.now);
            }
            floor.reschedule(task, hours);
        }
        for (int centre = 0; centre < wanted.length; centre++) {
            double excess = wanted[centre] - (ordered[centre] + counted[centre]);
            int machines = layout.centre(centre).machines();
            for (int machine = 0; machine < machines && excess > 0; machine++) {
                floor.addCounted(centre, excess / machines);
            }
        }
        floor.advanceTo(floor.now);
    }

    private static double shareKept(double wanted, double held) {
        return wanted < held && held > 0 ? Math.max(0, wanted) / held : 1;
    }
}

package org.lltq.shop.replay;

import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lltq.shop.regression.Statistics;

/**
 * The stretches that every variation plays. The first few fill the floor and the desk's book, and do not count. The others go through
 * the log a whole number of times, so that no season weighs more than another, and each world has its turn.
 *
 * @param byHabit played in today's way
 * @param settling played by lltq, so that it has learned from dates of its own
 */
record Timetable(Stretch byHabit, Stretch settling, List<Stretch> counted) {
    private static final int STRETCHES_IN_A_WORLD = 2;
    private static final int STRETCHES = Ranges.WORLDS * STRETCHES_IN_A_WORLD;

    /** A world takes at least so many usual lead times, or its customers would never meet the queues that they cause. */
    private static final double LEAST_LEAD_TIMES = 1;

    /** Going through a short log more often than this tells no more of the shop. */
    private static final int MOST_LAPS = 8;

    /** Lays out about so many inquiries. */
    static Timetable of(ShopLog log, List<World> worlds, int inquiries, RandomGenerator random) {
        int lap = log.period.days();
        double inALap = Statistics.mean(
                worlds,
                world -> Statistics.count(
                        Arrivals.between(0, lap, log, world, random).arrivals(), arrival -> arrival.presence() < 1));
        double fewestLaps =
                Math.ceil(Math.max(STRETCHES, Ranges.WORLDS * LEAST_LEAD_TIMES * log.period.usualLead()) / lap);
        int days = lap * (int) Math.max(fewestLaps, Math.min(MOST_LAPS, Math.round(inquiries / inALap)));
        int length = days / STRETCHES;
        int habitDays = (int) Math.max(2 * length, 4 * log.period.usualLead());
        int start = habitDays + 2 * length;
        IntUnaryOperator begin = stretch -> start + stretch * days / STRETCHES;
        return new Timetable(
                Arrivals.between(0, habitDays, log, worlds.get(0), random),
                Arrivals.between(habitDays, start, log, worlds.get(0), random),
                IntStream.range(0, STRETCHES)
                        .mapToObj(at -> Arrivals.between(
                                begin.applyAsInt(at),
                                begin.applyAsInt(at + 1),
                                log,
                                worlds.get(at / STRETCHES_IN_A_WORLD),
                                random))
                        .toList());
    }

    /** Returns the stretches that follow the habit's, in the groups before each of which a desk learns. */
    List<List<Stretch>> turns() {
        return Stream.concat(
                        Stream.of(List.of(settling)),
                        IntStream.range(0, Ranges.WORLDS)
                                .mapToObj(world -> counted.subList(
                                        world * STRETCHES_IN_A_WORLD, (world + 1) * STRETCHES_IN_A_WORLD)))
                .toList();
    }

    int daysCounted() {
        return counted.get(counted.size() - 1).to() - counted.get(0).from();
    }
}

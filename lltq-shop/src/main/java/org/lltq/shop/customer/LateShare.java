package org.lltq.shop.customer;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import org.lltq.shop.floor.Job;
import org.lltq.shop.floor.OutlierBounds;

/**
 * The share of one customer's recent promises that were broken, as they remember it. Each promise that falls due moves it a
 * quarter of the way to 0 or 1, and it halves in a year without any.
 *
 * @param since the time of the last such promise
 */
public record LateShare(double share, double since) {
    static final double MEMORY = 0.25;
    static final double HALF_LIFE_DAYS = 250;
    public static final LateShare NONE = new LateShare(0, Double.NEGATIVE_INFINITY);

    /** The moment at which a customer saw a first promise kept, or its day go by. */
    public record Verdict(double time, boolean late) {}

    /** Returns the verdicts that a customer had seen by a time, earliest first. Orders of one day count as one, which is late if
     * any is. An order whose delivery was probably never entered is left out. */
    static List<Verdict> verdicts(List<Job> jobs, double time, OutlierBounds bounds) {
        Comparator<Verdict> decisive = Comparator.comparing(Verdict::late)
                .thenComparingDouble(verdict -> verdict.late ? -verdict.time : verdict.time);
        Map<Integer, Verdict> byDay = jobs.stream()
                .filter(job -> job.won() && job.tracked() && job.hasFirstPromise() && !bounds.excludes(job, time))
                .collect(Collectors.toMap(
                        job -> job.days().requested(), LateShare::verdict, BinaryOperator.maxBy(decisive)));
        return byDay.values().stream()
                .filter(verdict -> verdict.time <= time)
                .sorted(Comparator.comparingDouble(Verdict::time).thenComparing(Verdict::late))
                .toList();
    }

    private static Verdict verdict(Job job) {
        return new Verdict(Math.min(job.times().done(), job.times().firstDue() + 1), !job.keptFirstPromise());
    }

    public double at(double time) {
        return share * fading(time - since);
    }

    static double fading(double days) {
        return Math.pow(0.5, days / HALF_LIFE_DAYS);
    }

    public LateShare after(Verdict verdict) {
        return new LateShare((1 - MEMORY) * at(verdict.time) + (verdict.late ? MEMORY : 0), verdict.time);
    }
}

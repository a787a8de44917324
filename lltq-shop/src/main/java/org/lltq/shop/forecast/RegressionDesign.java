package org.lltq.shop.forecast;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The terms of one regression: 1, the features, and the attributes' measures. Features that add days stay in days. All
 * else is a logarithm, centred and scaled, and held within what the history has seen.
 */
final class RegressionDesign {
    /** How hard the priors pull. Neighbouring orders err alike, so there is less evidence than there are orders. */
    static final double PRIOR_PULL = 20;

    private static final double UNIT_SHARE = 0.2;

    /** In standard deviations. */
    private static final double FURTHEST = 4;

    /** By row of the history. */
    final double[][] terms;

    private final List<Feature> features;
    private final boolean inDays;
    private final DoubleSummaryStatistics[] seen;
    private final double[] scale;

    /** By feature: below about this much, its logarithm levels off. */
    private final double[] units;

    RegressionDesign(
            List<Feature> features, boolean inDays, List<Observation> history, List<AttributeCoding.Coded> coded) {
        this.features = features;
        this.inDays = inDays;
        units = features.stream()
                .mapToDouble(feature -> inDays ? 1 : unit(feature, history))
                .toArray();
        terms = new double[history.size()][];
        Arrays.setAll(terms, row -> raw(history.get(row).situation(), coded.get(row)));
        seen = new DoubleSummaryStatistics[terms[0].length];
        scale = new double[seen.length];
        for (int term = 1; term < seen.length; term++) {
            seen[term] = new DoubleSummaryStatistics();
            double squares = 0;
            for (double[] row : terms) {
                if (!Double.isNaN(row[term])) {
                    seen[term].accept(row[term]);
                    squares += row[term] * row[term];
                }
            }
            double variance = squares / seen[term].getCount() - Math.pow(seen[term].getAverage(), 2);
            scale[term] = variance > 1e-9 ? 1 / Math.sqrt(variance) : 0;
        }
        Arrays.stream(terms).forEach(this::settle);
    }

    private static double unit(Feature feature, List<Observation> history) {
        double usual = history.stream()
                .mapToDouble(seen -> Math.abs(feature.value().applyAsDouble(seen.situation())))
                .filter(Double::isFinite)
                .average()
                .orElse(1);
        return Math.max(1e-9, UNIT_SHARE * usual);
    }

    private double[] raw(ForecastInput at, AttributeCoding.Coded coded) {
        double[] raw = new double[firstMeasure() + coded.measures().length];
        raw[0] = 1;
        for (int i = 0; i < features.size(); i++) {
            double value = features.get(i).value().applyAsDouble(at);
            raw[1 + i] = inDays ? value : AttributeCoding.signedLog(value / units[i]);
        }
        System.arraycopy(coded.measures(), 0, raw, firstMeasure(), coded.measures().length);
        return raw;
    }

    /** Clamps and scales raw terms in place. An unknown term takes the mean. */
    private double[] settle(double[] raw) {
        for (int term = 1; term < raw.length; term++) {
            double mean = seen[term].getAverage();
            double value = Double.isNaN(raw[term]) || seen[term].getCount() == 0
                    ? mean
                    : Math.min(seen[term].getMax(), raw[term]);
            raw[term] = isInDays(term)
                    ? value
                    : scale[term] == 0
                            ? 0
                            : Math.max(
                                    -FURTHEST,
                                    Math.min(FURTHEST, (Math.max(seen[term].getMin(), value) - mean) * scale[term]));
        }
        return raw;
    }

    double[] terms(ForecastInput at, AttributeCoding.Coded coded) {
        return settle(raw(at, coded));
    }

    int firstMeasure() {
        return 1 + features.size();
    }

    private boolean isInDays(int term) {
        return inDays && term < firstMeasure();
    }

    double[] prior() {
        return IntStream.range(0, seen.length)
                .mapToDouble(term ->
                        term > 0 && isInDays(term) ? features.get(term - 1).prior() : 0)
                .toArray();
    }

    /** Returns each term's ridge penalty. Those of scaled terms are relative to an observation's mean precision. */
    double[] pulls(double precision) {
        return IntStream.range(0, seen.length)
                .mapToDouble(
                        term -> term == 0 ? 1e-9 * precision : isInDays(term) ? PRIOR_PULL : PRIOR_PULL * precision)
                .toArray();
    }

    /** Returns the most days by which a feature of work is past this multiple of the largest seen. */
    double daysBeyond(ForecastInput at, double multiple) {
        double beyond = 0;
        for (int i = 0; i < features.size(); i++) {
            Feature feature = features.get(i);
            if (feature.role() == Feature.Role.WORK) {
                beyond = Math.max(beyond, feature.value().applyAsDouble(at) - multiple * largest(1 + i));
            }
        }
        return beyond;
    }

    /** Tells whether more of a term can only lengthen an order. */
    boolean onlyDelays(int term, AttributeCoding coding) {
        return term >= firstMeasure()
                ? coding.measures.get(term - firstMeasure()).isQuantity()
                : term > 0 && features.get(term - 1).role() != Feature.Role.FREE;
    }

    double largestOwnTime() {
        return largest(1);
    }

    private double largest(int term) {
        return Math.max(0, inDays ? seen[term].getMax() : units[term - 1] * Math.expm1(seen[term].getMax()));
    }
}

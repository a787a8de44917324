package org.lltq.shop.forecast;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.lltq.shop.regression.MixedModel;
import org.lltq.shop.regression.Statistics;

/** What each attribute added to the fitted orders. An attribute that is not known could add any of that. */
final class AttributeEffects {
    /** A value that at least this share of the orders have is the usual one; otherwise the mean order is. */
    private static final double USUAL_SHARE = 0.3;

    /** The share of the orders that count as the quickest kind. */
    private static final double QUICKEST = 0.2;

    private final AttributeCoding coding;
    private final RegressionDesign design;
    private final MixedModel model;

    /** By attribute, the measures first: equally likely effects, rising. {@link #shuffled} has them in no order. */
    private final double[][] rising;

    private final double[][] shuffled;
    private final double[] usual;
    private final double quickest;
    private final int[] quickLevels;

    AttributeEffects(
            AttributeCoding coding, RegressionDesign design, MixedModel model, int[][] levels, double[] weights) {
        this.coding = coding;
        this.design = design;
        this.model = model;
        int attributes = coding.measures.size() + coding.labels.size();
        rising = new double[attributes][];
        shuffled = new double[attributes][];
        usual = new double[attributes];
        int[] sample = sample(weights);
        double[] totals = new double[sample.length];
        for (int attribute = 0; attribute < attributes; attribute++) {
            double[] effects = new double[sample.length];
            for (int at = 0; at < sample.length; at++) {
                effects[at] = effect(attribute, design.terms[sample[at]], levels[sample[at]]);
                totals[at] += effects[at];
            }
            // A stride of 77 shuffles the effects, so that they are independent of the rising errors that they join.
            shuffled[attribute] = IntStream.range(0, sample.length)
                    .mapToDouble(at -> effects[at * 77 % sample.length])
                    .toArray();
            rising[attribute] = Arrays.stream(effects).sorted().toArray();
            usual[attribute] = usual(rising[attribute]);
        }
        Arrays.sort(totals);
        quickest = totals[(int) (QUICKEST * totals.length)];
        quickLevels = IntStream.range(0, coding.labels.size())
                .map(label -> Arrays.stream(sample)
                        .map(row -> levels[row][label])
                        .filter(level -> model.effect(label, level)
                                == rising[coding.measures.size() + label][(int) (QUICKEST * sample.length)])
                        .findFirst()
                        .orElseThrow())
                .toArray();
    }

    /** Returns a label's level among the quickest orders, such as the material that is in stock. */
    int quickLevel(int label) {
        return quickLevels[label];
    }

    /** Returns rows at even steps of the weight so far. */
    private static int[] sample(double[] weights) {
        double step = Arrays.stream(weights).sum() / FlowTimeModel.POINTS;
        int[] rows = new int[FlowTimeModel.POINTS];
        double sum = weights[0];
        for (int at = 0, row = 0; at < rows.length; at++) {
            while (sum < (at + 0.5) * step && row < weights.length - 1) {
                sum += weights[++row];
            }
            rows[at] = row;
        }
        return rows;
    }

    private static double usual(double[] rising) {
        double usual = Statistics.mean(rising);
        int longest = (int) (USUAL_SHARE * rising.length);
        for (int from = 0, to = 0; from < rising.length; from = to) {
            while (to < rising.length && rising[to] == rising[from]) {
                to++;
            }
            usual = to - from > longest ? rising[from] : usual;
            longest = Math.max(longest, to - from);
        }
        return usual;
    }

    private double effect(int attribute, double[] terms, int[] levels) {
        int label = attribute - coding.measures.size();
        int term = design.firstMeasure() + attribute;
        return label < 0 ? model.slope(term) * terms[term] : model.effect(label, levels[label]);
    }

    private boolean isUnknown(int attribute, AttributeCoding.Coded coded) {
        int label = attribute - coding.measures.size();
        return label < 0 ? Double.isNaN(coded.measures()[attribute]) : coded.levels()[label] == MixedModel.UNKNOWN;
    }

    /** Returns equally likely sums of the effects that are not known, in no order; none if all are known. */
    double[] ofWhatIsUnknown(AttributeCoding.Coded coded) {
        double[] sums = new double[0];
        for (int attribute = 0; attribute < shuffled.length; attribute++) {
            if (isUnknown(attribute, coded)) {
                sums = Arrays.copyOf(sums, FlowTimeModel.POINTS);
                for (int point = 0; point < sums.length; point++) {
                    sums[point] += shuffled[attribute][point];
                }
            }
        }
        return sums;
    }

    double overQuickest(AttributeCoding.Coded coded, double[] terms) {
        return IntStream.range(0, rising.length)
                        .mapToDouble(attribute -> effect(attribute, terms, coded.levels()))
                        .sum()
                - quickest;
    }

    /** Returns an order's effects, one for each name; {@code inDays} converts from the model's scale. */
    List<AttributeEffect> of(
            ForecastInput at, AttributeCoding.Coded coded, double[] terms, DoubleUnaryOperator inDays) {
        Map<String, AttributeEffect> byName = new LinkedHashMap<>();
        for (int attribute = 0; attribute < rising.length; attribute++) {
            int label = attribute - coding.measures.size();
            AttributeCoding.Column column = label < 0
                    ? coding.measures.get(attribute)
                    : coding.labels.get(label).column();
            String value = column.text().apply(at.order());
            boolean unknown = isUnknown(attribute, coded);
            if (AttributeCoding.isReportable(value) || value.isEmpty() && unknown) {
                double effect = unknown
                        ? rising[attribute][(int) (0.95 * FlowTimeModel.POINTS)]
                        : effect(attribute, terms, coded.levels());
                AttributeEffect.Kind kind = !unknown
                        ? AttributeEffect.Kind.KNOWN
                        : value.isEmpty() ? AttributeEffect.Kind.MISSING : AttributeEffect.Kind.NEW;
                byName.merge(
                        column.name(),
                        new AttributeEffect(
                                column.name(), value, kind, inDays.applyAsDouble(effect - usual[attribute])),
                        (measure, level) -> level.kind() == measure.kind()
                                ? new AttributeEffect(measure.name(), value, kind, measure.days() + level.days())
                                : measure);
            }
        }
        return List.copyOf(byName.values());
    }
}

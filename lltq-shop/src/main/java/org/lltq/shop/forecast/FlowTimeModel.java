package org.lltq.shop.forecast;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lltq.shop.orders.Item;
import org.lltq.shop.regression.Censoring;
import org.lltq.shop.regression.MixedModel;
import org.lltq.shop.regression.Residuals;
import org.lltq.shop.regression.Ridge;
import org.lltq.shop.regression.Statistics;

/**
 * A regression of the days that an order takes, less its {@link RouteTiming#knownDelay known delay}:
 *
 * <pre>f(days) = μ + σ·ε,   μ = β·features + the effects of its attributes</pre>
 *
 * <p>It is Buckley and James's method for censored data: an error that is only a bound is completed from the {@link
 * Residuals}, and the fit repeated. Huber's weights bound what any one order can do. ε is distributed as the errors of the
 * past orders with the nearest μ, each as if the orders of its day had been left out of the fit.
 */
final class FlowTimeModel {
    static final int POINTS = 200;

    private static final int ROUNDS = 3;

    /** The fit converges slowly where most deliveries are upper bounds, so it gets more rounds there. */
    private static final int ROUNDS_WITH_UPPER_BOUNDS = 10;

    /** In mean absolute errors. */
    private static final double HUBER = 3;

    private static final int BATCH = 30;
    private static final double LEAST_SPREAD = 0.1;
    private static final double[] SPREAD_PRIOR = {0, 0.5, 0};
    private static final double[] SPREAD_PULLS = {1e-9, RegressionDesign.PRIOR_PULL, RegressionDesign.PRIOR_PULL};

    /** The two ways in which a shop's days can come about. */
    enum Form {
        /** Work ahead adds days: f is the identity, and log σ is linear in log μ and the log of the order's own time. */
        ADDITIVE(1.03, Integer.MAX_VALUE, 1),
        /** Like orders take a like share longer: f = log(days + c), where c is 1 + the mean days, and σ is constant. */
        PROPORTIONAL(1.0, 500, 1.5);

        /** A shop changes, so new orders err more than past ones. */
        final double widening;

        /** How many past orders give the errors. */
        final int neighbours;

        /** Past this multiple of the most work that was seen, a day of work takes a day. */
        final double reach;

        Form(double widening, int neighbours, double reach) {
            this.widening = widening;
            this.neighbours = neighbours;
            this.reach = reach;
        }
    }

    final Form form;
    private final AttributeCoding coding;
    private final List<Observation> history;
    private final RegressionDesign design;
    private final int[][] levels;
    private final MixedModel model;
    private final double cushion;

    /** Effects that multiply can add up to more than was ever seen, so they stop at this many days. */
    private final double longest;

    private final Censoring[] censoring;
    private final double[] weights;
    private double[] spreadSlopes = SPREAD_PRIOR;

    /** By row: μ had its day been left out. */
    private final double[] heldOut;

    private final ErrorCurves curves;

    private final AttributeEffects effects;
    private final double widening;
    private volatile @Nullable CodedItem lastCoded;

    private record CodedItem(Item item, String customer, AttributeCoding.Coded coded) {}

    /** Fits a history, which is in order of request, and coded as given. */
    FlowTimeModel(
            Form form,
            List<Feature> features,
            AttributeCoding coding,
            List<Observation> history,
            List<AttributeCoding.Coded> coded) {
        this.form = form;
        this.coding = coding;
        this.history = history;
        design = new RegressionDesign(features, form == Form.ADDITIVE, history, coded);
        levels = coded.stream().map(AttributeCoding.Coded::levels).toArray(int[][]::new);
        model = new MixedModel(
                design.terms,
                levels,
                coding.labels.stream().mapToInt(label -> label.levels().size()).toArray(),
                design.prior(),
                term -> design.onlyDelays(term, coding));
        cushion = 1
                + history.stream()
                        .filter(seen -> seen.censoring() != Censoring.AT_LEAST)
                        .mapToDouble(Observation::netDays)
                        .average()
                        .orElse(0);
        longest = Statistics.max(history, Observation::netDays) + 1;
        censoring = history.stream().map(Observation::censoring).toArray(Censoring[]::new);
        weights = history.stream().mapToDouble(Observation::weight).toArray();
        double[] y = history.stream()
                .mapToDouble(seen -> transformed(seen.netDays()))
                .toArray();
        double[] completed = y;
        int rounds = Arrays.asList(censoring).contains(Censoring.AT_MOST) ? ROUNDS_WITH_UPPER_BOUNDS : ROUNDS;
        for (int round = 0; round < rounds; round++) {
            completed = refit(y);
        }
        heldOut = model.heldOut(
                completed,
                history.stream()
                        .mapToDouble(seen -> seen.situation().floor().now())
                        .toArray());
        double[] errors = new double[y.length];
        for (int row = 0; row < y.length; row++) {

            errors[row] = (y[row] - heldOut[row]) / spread(heldOut[row], design.terms[row]);
        }
        // Orders in work on one morning err alike too, but their features differ, so each is evidence of its own.
        double alike = history.get(0).situation().isRequest() ? runLength(errors) : 1;
        widening = form.widening
                * Math.sqrt(
                        1 + 2 * features.size() * alike / Arrays.stream(weights).sum());
        curves = new ErrorCurves(heldOut, errors, censoring, weights, form.neighbours, widening);
        effects = new AttributeEffects(coding, design, model, levels, weights);
    }

    /**
     * Returns n, about how many orders in a row have like errors, by the variance of batch means. Such a run is worth only one
     * order as evidence, so the fit looks better than it is. With p features, the variance of past errors is too small by a
     * share of about p·n / orders, and that of new errors is larger by the same share.
     */
    private double runLength(double[] errors) {
        double[] ranks = new double[errors.length];
        int[] rising = Residuals.rising(
                errors,
                IntStream.range(0, errors.length)
                        .filter(row -> censoring[row] != Censoring.AT_LEAST)
                        .toArray());
        for (int at = 0; at < rising.length; at++) {
            ranks[rising[at]] = Math.sqrt(12) * ((at + 0.5) / rising.length - 0.5);
        }
        double[] squares = new double[errors.length / BATCH];
        Arrays.setAll(
                squares,
                batch -> Math.pow(Statistics.mean(Arrays.copyOfRange(ranks, batch * BATCH, (batch + 1) * BATCH)), 2));
        return BATCH * Statistics.mean(squares);
    }

    private double transformed(double days) {
        return form == Form.ADDITIVE ? days : Math.log(days + cushion);
    }

    private double days(double transformed) {
        return form == Form.ADDITIVE ? transformed : Math.min(longest, Math.exp(transformed) - cushion);
    }

    /** Runs one round of the fit, and returns y with its bounds completed. */
    private double[] refit(double[] y) {
        int count = y.length;
        double[] mean = new double[count];
        double[] spread = new double[count];
        double[] errors = new double[count];
        for (int row = 0; row < count; row++) {
            mean[row] = model.predict(design.terms[row], levels[row]);
            spread[row] = spread(mean[row], design.terms[row]);
            errors[row] = (y[row] - mean[row]) / spread[row];
        }
        Residuals residuals = new Residuals(errors, censoring, weights);
        double[] points = residuals.points(POINTS);
        double middle = Statistics.mean(points);
        double usual = Math.max(1e-3, Statistics.meanDeviation(points, middle));
        double[] sizes = residuals.expected(error -> Math.abs(error - middle) / usual);
        double[] completed = residuals.expected(error -> error);
        double[] precisions = new double[count];
        for (int row = 0; row < count; row++) {
            completed[row] = mean[row] + spread[row] * completed[row];
            precisions[row] = weights[row] * Math.min(1, HUBER / sizes[row]) / Math.pow(spread[row] * usual, 2);
        }
        if (form == Form.ADDITIVE) {
            // One scoring step of a gamma regression of the absolute error, with a log link.
            double[][] terms = new double[count][];
            double[] targets = new double[count];
            for (int row = 0; row < count; row++) {
                terms[row] = spreadTerms(mean[row], design.terms[row]);
                targets[row] = Math.log(spread[row] * usual) + Math.min(2 * HUBER, sizes[row]) - 1;
            }
            spreadSlopes = new Ridge(terms, weights, SPREAD_PRIOR, SPREAD_PULLS).solve(targets, term -> term > 0);
        }
        // The weights are those of mean absolute errors, whose square is 2/π of a normal variance.
        Arrays.setAll(precisions, row -> precisions[row] * 2 / Math.PI);
        double precision =
                Arrays.stream(precisions).sum() / Arrays.stream(weights).sum();
        model.fit(completed, precisions, design.pulls(precision), 1 / (RegressionDesign.PRIOR_PULL * precision));
        return completed;
    }

    private static double[] spreadTerms(double mean, double[] terms) {
        return new double[] {1, Math.log1p(Math.max(0, mean)), Math.log1p(terms[1])};
    }

    private double spread(double mean, double[] terms) {
        return form == Form.ADDITIVE
                ? Math.max(LEAST_SPREAD, Math.exp(Ridge.dot(spreadSlopes, spreadTerms(mean, terms))))
                : 1;
    }

    /** One inquiry is forecast for many dates in a row, and coding its attributes is most of that work. */
    @SuppressWarnings("ReferenceEquality")
    private AttributeCoding.Coded code(ForecastInput at) {
        CodedItem last = lastCoded;
        if (last == null
                || last.item != at.order().item()
                || !last.customer.equals(at.order().customer())) {
            last = new CodedItem(at.order().item(), at.order().customer(), coding.code(at, effects::quickLevel));
            lastCoded = last;
        }
        return last.coded;
    }

    /** Returns equally likely days, rising, before any known delay and rounding. */
    double[] outcomes(ForecastInput at) {
        AttributeCoding.Coded coded = code(at);
        double[] terms = design.terms(at, coded);
        double[] unknown = effects.ofWhatIsUnknown(coded);
        double mean = model.predict(terms, coded.levels());
        double beyond = design.daysBeyond(at, form.reach);

        IntToDoubleFunction errors = curves.around(mean);
        double spread = widening * narrowedSpread(mean, terms);
        double[] outcomes = new double[POINTS];
        Arrays.setAll(
                outcomes,
                point -> mean + spread * errors.applyAsDouble(point) + (unknown.length == 0 ? 0 : unknown[point]));
        if (unknown.length > 0) {
            Arrays.sort(outcomes);
        }
        double usual = days(mean);
        double stretch = Math.sqrt(1 + beyond / (1 + Math.max(0, usual)));
        Arrays.setAll(outcomes, point -> beyond + usual + stretch * (days(outcomes[point]) - usual));
        return outcomes;
    }

    /** Sheppard's correction: the errors already hold the rounding to whole days that follows. */
    private double narrowedSpread(double mean, double[] terms) {
        double spread = spread(mean, terms);
        double inDays = form == Form.ADDITIVE ? spread : Math.exp(mean);
        return spread * Math.sqrt(Math.max(0.5, 1 - 1 / (12 * inDays * inDays * curves.variance)));
    }

    /** Returns the chance that a row of the history was done in so many days, had it been left out of the fit. */
    double heldOutChance(int row, double days) {
        double net = Math.max(-0.5, days + 0.5 - history.get(row).timing().knownDelay());
        return curves.shareBelow(
                heldOut[row], (transformed(net) - heldOut[row]) / narrowedSpread(heldOut[row], design.terms[row]));
    }

    /** Returns the weighted pinball loss, in days, of the usual levels' dates for the delivered orders, each left out. */
    double loss() {
        double loss = 0;
        for (int row = 0; row < heldOut.length; row++) {
            if (censoring[row] != Censoring.AT_LEAST) {
                IntToDoubleFunction errors = curves.around(heldOut[row]);
                double spread = spread(heldOut[row], design.terms[row]);
                for (double level : Forecast.LEVELS) {
                    double miss = history.get(row).netDays()
                            - days(heldOut[row] + spread * errors.applyAsDouble((int) (level * POINTS)));
                    loss += weights[row] * Math.max(level * miss, (level - 1) * miss);
                }
            }
        }
        return loss;
    }

    /** Tells whether an order's own time is longer than any in the history. */
    boolean isLargerThanAny(ForecastInput at) {
        return at.timing().usual() > design.largestOwnTime();
    }

    /** Returns the days that each of an order's attributes adds, against the usual order. */
    List<AttributeEffect> effects(ForecastInput at) {
        AttributeCoding.Coded coded = code(at);
        double[] terms = design.terms(at, coded);
        double mean = model.predict(terms, coded.levels());
        return effects.of(at, coded, terms, effect -> days(mean) - days(mean - effect));
    }

    /** Returns how many days longer its attributes make an order than they make the quickest. */
    double attributeDays(ForecastInput at) {
        AttributeCoding.Coded coded = code(at);
        return Math.max(0, days(transformed(cushion) + effects.overQuickest(coded, design.terms(at, coded))) - cushion);
    }
}

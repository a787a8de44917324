package org.lltq.shop.forecast;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.lltq.shop.floor.ShopLayout;

/**
 * Says when an order will be done if it is put first: the customer's time to answer, and then the time on the floor. At first the
 * latter is what the floor would expect of it, corrected by how the first express promises held. With enough express deliveries,
 * both are learned from those alone.
 */
public final class ExpressForecaster {
    private static final int ANSWER_POINTS = 40;

    private final Function<ForecastInput, Forecast> onceWon;

    /** Equally likely working days from the quote to the order, rising. */
    private final double[] answers;

    /**
     * The two parts of one order's time.
     *
     * @param onceWon the working days from the order to its delivery
     */
    public record Timing(Forecast onceWon, double[] answers) {
        /** Returns the chance of a promise, whenever the customer answers. */
        public double onTime(double days) {
            return Arrays.stream(answers)
                    .map(answer -> onceWon.onTime(days - answer))
                    .average()
                    .orElseThrow();
        }

        /** Returns the whole working days within which half of the customers answer. */
        public int daysToOrder() {
            return (int) Math.ceil(answers[(answers.length - 1) / 2] - 1e-9);
        }
    }

    /** Takes the express orders as they were asked for, in order of time. */
    ExpressForecaster(Forecaster usual, List<Observation> requests, ShopLayout layout, double time) {
        ToDoubleFunction<Observation> answer =
                seen -> seen.job().decidedAt(layout) - seen.job().times().start();
        if (Observation.countDelivered(requests) >= ForecastTrainer.FEWEST_DELIVERIES) {
            List<Observation> sinceWon = requests.stream()
                    .map(seen -> new Observation(
                            seen.job(),
                            seen.situation(),
                            Math.max(0, seen.days() - answer.applyAsDouble(seen)),
                            seen.censoring(),
                            seen.weight()))
                    .toList();
            onceWon = new FlowTimeForecaster(sinceWon, List.of(), false, time)::ready;
            answers = requests.stream().mapToDouble(answer).sorted().toArray();
            return;
        }
        List<Calibration.Case> cases = requests.stream()
                .filter(seen -> seen.isJudgedAt(time))
                .map(seen -> new Calibration.Case(
                        usual.remaining(seen.situation().justWon())
                                .onTime(seen.promisedDays() - answer.applyAsDouble(seen)),
                        seen.timing().usual(),
                        seen.keptPromise(),
                        seen.weight()))
                .toList();
        Calibration calibration = new Calibration(cases);
        onceWon = request -> {
            Forecast expected = usual.remaining(request.justWon());
            return cases.isEmpty()
                    ? expected
                    : expected.recalibrated(chance ->
                            calibration.corrected(chance, request.timing().usual()));
        };
        double mean = layout.shop().workflow().daysToAnswer();
        answers = IntStream.range(0, ANSWER_POINTS)
                .mapToDouble(point -> Math.rint(-mean * Math.log1p(-(point + 0.5) / ANSWER_POINTS)))
                .toArray();
    }

    /** Takes a request that has been {@linkplain ForecastInput#putFirst put first}. */
    public Timing of(ForecastInput request) {
        return new Timing(onceWon.apply(request), answers);
    }
}

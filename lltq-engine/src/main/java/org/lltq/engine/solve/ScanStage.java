package org.lltq.engine.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lltq.api.Scenario;
import org.lltq.engine.model.Model;
import org.lltq.engine.parallel.Team;

/**
 * The optimal stage under standard dynamics, for values alone: a vectorised scan over the few lead times that can win.
 *
 * <p>For fixed class, level and work, each lead time is a line in x = r·a − βG(B,T), steeper the shorter it is (see
 * {@link Envelope}). A line that does not beat a flatter one at the greatest x loses to it at every x. So going from
 * the first safe lead time downwards, only those that set a record at the greatest x are scanned, and only on the
 * levels where they set it.
 */
final class ScanStage implements RowStage {
    /** The work axis is cut into bands by the grid alone, so the order of every sum is the same on any pool. */
    private static final int MOST_BANDS = 16;

    private static final int STATES_PER_BAND = 10_000;
    /** The envelope costs about as much as scanning this many lines in every state. */
    private static final int LINES_PER_STATE_OF_ENVELOPE = 30;

    private static final int LEVELS_WORTH_VECTORS = 8;

    private final Model model;
    private final Team team;
    private final Band[] bands;
    private final @Nullable Worker[] workers;
    private final BracketRows.NextLevels next;

    /** A range of work, and its own sums of weighted gains for the backlogs it touches. */
    private final class Band {
        final int firstWork;
        final int endWork;
        final int firstBacklog;
        final double[][] sums;
        long scanned;

        Band(int firstWork, int endWork) {
            this.firstWork = firstWork;
            this.endWork = endWork;
            firstBacklog = Math.max(0, firstWork - model.maxSize);
            sums = new double[Math.min(model.backlogs, endWork - model.minSize) - firstBacklog][model.levels];
        }
    }

    ScanStage(Model model, Team team) {
        this.model = model;
        this.team = team;
        next = BracketRows.NextLevels.of(model);
        workers = new Worker[team.size()];
        int works = model.cap + model.sizes;
        bands = new Band
                [(int) Math.max(1, Math.min(Math.min(works, MOST_BANDS), model.scenario.states() / STATES_PER_BAND))];
        for (int band = 0; band < bands.length; band++) {
            bands[band] = new Band(
                    model.minSize + Team.share(works, bands.length, band),
                    model.minSize + Team.share(works, bands.length, band + 1));
        }
    }

    static boolean suits(Model model) {
        return model.levels >= LEVELS_WORTH_VECTORS;
    }

    static double bytes(Scenario scenario, int threads) {
        double bandRows = MOST_BANDS
                * Math.min(scenario.orderSize().max(), scenario.backlog().max() + 1.0);
        return Double.BYTES
                * (bandRows + (double) threads * scenario.leadTime().count())
                * scenario.reputation().levels();
    }

    /** Tells whether so many lines survived in the last stage that the envelope would have been faster. */
    boolean crowded() {
        long scanned = 0;
        for (Band band : bands) {
            scanned += band.scanned;
        }
        return scanned > LINES_PER_STATE_OF_ENVELOPE * model.scenario.states();
    }

    @Override
    public void advance(Rows from, Rows to) {
        team.run(bands.length, (band, slot) -> {
            Worker worker = workers[slot];
            if (worker == null) {
                worker = new Worker();
                workers[slot] = worker;
            }
            worker.scan(bands[band], from.continuation);
        });
        to.forEachRow(model.backlogs, backlog -> {
            System.arraycopy(from.continuation[backlog], 0, to.table[backlog], 0, model.levels);
            for (Band band : bands) {
                int row = backlog - band.firstBacklog;
                if (row >= 0 && row < band.sums.length) {
                    RowMath.addScaled(1, band.sums[row], to.table[backlog], 0, model.levels);
                }
            }
        });
        to.refresh();
    }

    /** A lead time that set a record on levels {@code from} up to {@code to}. */
    private final class Line {
        final double[] bracket = new double[model.levels];
        double slope;
        int from;
        int to;
    }

    private final class Worker {
        private final BracketRows brackets = new BracketRows(model, next);
        private final double[] safeBracket = new double[model.levels];
        private final double[] greatestMargin = new double[model.levels];
        private final double[] record = new double[model.levels];
        private final double[] gain = new double[model.levels];
        private final List<Line> lines = new ArrayList<>();

        void scan(Band band, double[][] continuation) {
            for (double[] row : band.sums) {
                Arrays.fill(row, 0);
            }
            band.scanned = 0;
            for (int work = band.firstWork; work < band.endWork; work++) {
                for (int k = 0; k < model.classes && model.firstAllowed[work] < model.leads; k++) {
                    scanWork(band, continuation, k, work);
                }
            }
        }

        private void scanWork(Band band, double[][] continuation, int k, int work) {
            int smallest = Math.max(model.minSize, work - model.cap);
            int largest = Math.min(model.maxSize, work);
            Arrays.fill(greatestMargin, Double.NEGATIVE_INFINITY);
            for (int size = smallest; size <= largest; size++) {
                RowMath.raiseMargin(model.revenue[k] * size, continuation[work - size], greatestMargin);
            }
            int safe = Math.max(model.firstAllowed[work], model.firstSafe[work]);
            brackets.select(continuation[work], k, 0, model.levels);
            int survivors = findSurvivors(k, work, safe);
            for (int size = smallest; size <= largest; size++) {
                band.scanned += bestGains(k, safe, survivors, model.revenue[k] * size, continuation[work - size]);
                RowMath.addWeighted(
                        model.share[k] * model.sizeProbability[size - model.minSize],
                        model.trust[k],
                        gain,
                        band.sums[work - size - band.firstBacklog]);
            }
        }

        private int findSurvivors(int k, int work, int safe) {
            brackets.fill(work - model.leadTime.at(safe), safeBracket);
            RowMath.scale(model.patience[k][safe], greatestMargin, record, 0, model.levels);
            RowMath.addScaled(model.patience[k][safe], safeBracket, record, 0, model.levels);
            int survivors = 0;
            for (int lead = safe - 1; lead >= model.firstAllowed[work]; lead--) {
                if (survivors == lines.size()) {
                    lines.add(new Line());
                }
                Line line = lines.get(survivors);
                line.slope = model.patience[k][lead];
                brackets.fill(work - model.leadTime.at(lead), line.bracket);
                survivors += setsRecord(line, greatestMargin, record) ? 1 : 0;
            }
            return survivors;
        }

        /** Fills {@link #gain} for one size, and returns how many entries of surviving lines that took. */
        private long bestGains(int k, int safe, int survivors, double revenue, double[] declined) {
            RowMath.setGain(model.patience[k][safe], model.flattestSlope(k), revenue, declined, safeBracket, gain);
            long scanned = 0;
            for (int i = 0; i < survivors; i++) {
                Line line = lines.get(i);
                RowMath.raiseGain(line.slope, revenue, declined, line.bracket, gain, line.from, line.to);
                scanned += line.to - line.from;
            }
            return scanned;
        }
    }

    private static boolean setsRecord(Line line, double[] margin, double[] record) {
        double slope = line.slope;
        double[] bracket = line.bracket;
        int from = 0;
        while (from < record.length && slope * (margin[from] + bracket[from]) <= record[from]) {
            from++;
        }
        if (from == record.length) {
            return false;
        }
        int to = record.length;
        while (to > from + 1 && slope * (margin[to - 1] + bracket[to - 1]) <= record[to - 1]) {
            to--;
        }
        for (int t = from; t < to; t++) {
            record[t] = Math.max(record[t], slope * (margin[t] + bracket[t]));
        }
        line.from = from;
        line.to = to;
        return true;
    }
}

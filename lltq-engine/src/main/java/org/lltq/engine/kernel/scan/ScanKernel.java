package org.lltq.engine.kernel.scan;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.lltq.api.Scenario;
import org.lltq.engine.bellman.Kernel;
import org.lltq.engine.bellman.ValueTable;
import org.lltq.engine.kernel.BracketRows;
import org.lltq.engine.model.GridModel;
import org.lltq.engine.model.RowMath;
import org.lltq.engine.model.Transition;
import org.lltq.engine.parallel.RoundScheduler;

/**
 * The optimum's values alone: a vectorised scan over the few lead times that can win. Which those are is a {@link LeadTimeScanner}'s shortlist,
 * and while the {@link Drift} is small one serves many stages. It assumes only that a won order joins the work.
 */
public final class ScanKernel implements Kernel {
    /** The work axis is cut into bands by the grid alone, so the order of every sum is the same on any pool. */
    private static final int MOST_BANDS = 16;

    private static final int STATES_PER_BAND = 20_000;
    /** The envelope costs about as much as scanning this many lines in every state. */
    private static final int LINES_PER_STATE_OF_ENVELOPE = 30;

    private final GridModel model;
    private final RoundScheduler team;
    private final Band[] bands;
    private final @Nullable LeadTimeScanner[] scanners;
    private final ShortlistMargin guard;
    /** By class and work. */
    private final int[][][] shortlists;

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

    public ScanKernel(GridModel model, RoundScheduler team) {
        this.model = model;
        this.team = team;

        scanners = new LeadTimeScanner[team.size()];
        shortlists = new int[model.classes][model.transition.works()][];
        guard = new ShortlistMargin(model);
        int works = model.cap + model.sizes;
        bands = new Band
                [(int) Math.max(1, Math.min(Math.min(works, MOST_BANDS), model.scenario.states() / STATES_PER_BAND))];
        for (int band = 0; band < bands.length; band++) {
            bands[band] = new Band(
                    model.minSize + RoundScheduler.share(works, bands.length, band),
                    model.minSize + RoundScheduler.share(works, bands.length, band + 1));
        }
    }

    public static boolean suits(GridModel model) {
        return model.transition instanceof Transition.Standard && model.levels >= RowMath.SHORTEST_WORTH_VECTORS;
    }

    @Override
    public String name() {
        return "scan";
    }

    public static double bytes(Scenario scenario, int threads) {
        double bandRows = MOST_BANDS
                * Math.min(scenario.orderSize().max(), scenario.backlog().max() + 1.0);
        double shortlists = 100.0 * scenario.states() / scenario.reputation().levels();
        return shortlists
                + Double.BYTES
                        * (bandRows + (double) threads * scenario.leadTime().count())
                        * scenario.reputation().levels();
    }

    /** Tells whether so many lines survived in the last stage that the envelope would have been faster. */
    public boolean crowded() {
        long scanned = 0;
        for (Band band : bands) {
            scanned += band.scanned;
        }
        return scanned > LINES_PER_STATE_OF_ENVELOPE * model.scenario.states();
    }

    @Override
    public void advance(ValueTable from, ValueTable to) {
        boolean renew = guard.beginStage(from);
        team.run(bands.length, (band, worker) -> scan(bands[band], scanner(worker), from.continuation, renew));
        to.forEachRow(model.backlogs, 1, team, backlog -> {
            System.arraycopy(from.continuation[backlog], 0, to.table[backlog], 0, model.levels);
            for (Band band : bands) {
                int row = backlog - band.firstBacklog;
                if (row >= 0 && row < band.sums.length) {
                    RowMath.addScaled(1, band.sums[row], to.table[backlog], 0, model.levels);
                }
            }
        });
        to.refresh(team);
    }

    private LeadTimeScanner scanner(int worker) {
        LeadTimeScanner scanner = scanners[worker];
        if (scanner == null) {
            scanner = new LeadTimeScanner(model, new BracketRows(model));
            scanners[worker] = scanner;
        }
        return scanner;
    }

    private void scan(Band band, LeadTimeScanner scanner, double[][] continuation, boolean renew) {
        for (double[] row : band.sums) {
            Arrays.fill(row, 0);
        }
        band.scanned = 0;
        for (int work = band.firstWork; work < band.endWork; work++) {
            for (int k = 0; k < model.classes && model.firstAllowed[work] < model.leads; k++) {
                scanner.select(continuation, k, work);
                if (renew) {
                    shortlists[k][work] = scanner.shortlist(guard.width());
                } else {
                    scanner.load(shortlists[k][work]);
                }
                band.scanned += scanner.addGains(shortlists[k][work], band.sums, band.firstBacklog);
            }
        }
    }
}

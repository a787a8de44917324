package org.lltq.engine.kernel.scan;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.lltq.api.Scenario;
import org.lltq.engine.bellman.Kernel;
import org.lltq.engine.bellman.ValueTable;
import org.lltq.engine.kernel.BracketRows;
import org.lltq.engine.model.GridModel;
import org.lltq.engine.model.RowMath;
import org.lltq.engine.model.RowSum;
import org.lltq.engine.model.Transition;
import org.lltq.engine.parallel.RoundScheduler;

/**
 * The optimum's values alone: a vectorised scan over the few lead times that can win. Which those are is a {@link LeadTimeScanner}'s shortlist,
 * and while the {@link ValueDrift} is small one serves many stages. It assumes that a won order joins the work and, with prices, that patience falls.
 */
public final class ScanKernel implements Kernel {
    /** The amounts of work are dealt out to bands by the grid alone, so the order of every sum is the same on any pool. */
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

    /** Every so many amounts of work, which evens out their cost, and its own sums of weighted gains by backlog. */
    private final class Band {
        final int firstWork;

        /** A backlog that it does not touch has an empty row. */
        final double[][] sums = new double[model.backlogs][0];

        long scanned;

        Band(int firstWork, int every) {
            this.firstWork = firstWork;
            for (int backlog = 0; backlog < model.backlogs; backlog++) {
                if (Math.floorMod(firstWork - backlog - model.minSize, every) < model.sizes) {
                    sums[backlog] = new double[model.levels];
                }
            }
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
            bands[band] = new Band(model.minSize + band, bands.length);
        }
    }

    public static boolean suits(GridModel model) {
        return model.transition instanceof Transition.Standard
                && model.levels >= RowMath.SHORTEST_WORTH_VECTORS
                && (model.patienceFalls || !model.scenario.hasPrices());
    }

    @Override
    public String name() {
        return "scan";
    }

    public static double bytes(Scenario scenario, int threads) {
        double bandRows = Math.min(MOST_BANDS, scenario.orderSize().max())
                * (scenario.backlog().max() + 1.0);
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
        return scanned > LINES_PER_STATE_OF_ENVELOPE * model.scenario.states() * model.offers.prices;
    }

    @Override
    public void advance(ValueTable from, ValueTable to) {
        boolean renew = guard.beginStage(from);
        team.run(bands.length, (band, worker) -> scan(bands[band], scanner(worker), from.continuation, renew));
        to.forEachRow(model.backlogs, 1, team, backlog -> {
            System.arraycopy(from.continuation[backlog], 0, to.table[backlog], 0, model.levels);
            RowSum sum = new RowSum(to.table[backlog], model.levels);
            for (Band band : bands) {
                if (band.sums[backlog].length > 0) {
                    sum.add(1, band.sums[backlog]);
                }
            }
            sum.finish();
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
        for (int work = band.firstWork; work <= model.cap + model.maxSize; work += bands.length) {
            for (int k = 0; k < model.classes && model.firstAllowed[work] < model.leads; k++) {
                scanner.select(continuation, k, work);
                if (renew) {
                    shortlists[k][work] = scanner.shortlist(guard.width());
                } else {
                    scanner.load(shortlists[k][work]);
                }
                band.scanned += scanner.addGains(shortlists[k][work], band.sums);
            }
        }
    }
}

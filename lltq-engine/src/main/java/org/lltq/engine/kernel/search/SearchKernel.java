package org.lltq.engine.kernel.search;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.lltq.api.Scenario;
import org.lltq.api.spi.Axis;
import org.lltq.api.spi.Search;
import org.lltq.api.spi.SearchHeuristic;
import org.lltq.engine.bellman.Kernel;
import org.lltq.engine.bellman.StateGains;
import org.lltq.engine.bellman.ValueTable;
import org.lltq.engine.kernel.ValueDrift;
import org.lltq.engine.model.GridModel;
import org.lltq.engine.parallel.RoundScheduler;
import org.lltq.engine.plugin.LoadedHeuristic;

/**
 * A stage in which a heuristic chooses, one row of states at a time. It assumes nothing of the equations or the dynamics,
 * so with a search of every lead time it also finds the optimum where the other tuned kernels cannot.
 */
public final class SearchKernel implements Kernel.Choosing {
    private static final int FEWEST_LEVELS_PER_TILE = 16;

    private final GridModel model;
    private final RoundScheduler team;
    private final LoadedHeuristic heuristic;
    private final ValueDrift drift;
    private final StateGains gains;
    private final @Nullable RowSearch[] searches;

    private final int[] order;
    /** By state of a column, then level: the offer before any decline. */
    private final short[][] wanted;

    private final Tile[] tiles;
    private final int bands;
    private long stages;

    private static final class Exhaustive implements SearchHeuristic {
        @Override
        public String name() {
            return "exhaustive";
        }

        @Override
        public Axis axis() {
            return Axis.REPUTATION;
        }

        @Override
        public int choose(Search search) {
            return search.best(search.shortest(), search.longest());
        }

        @Override
        public boolean isPure() {
            return true;
        }
    }

    /** A range of levels, and what is remembered of each state's row in it. */
    private final class Tile {
        final int firstLevel;
        final int endLevel;
        final RowMemory[] rows = new RowMemory[model.columnStates];

        Tile(int firstLevel, int endLevel) {
            this.firstLevel = firstLevel;
            this.endLevel = endLevel;
            Arrays.setAll(rows, state -> new RowMemory());
        }
    }

    /** Without a heuristic, every lead time is tried. */
    public SearchKernel(GridModel model, RoundScheduler team, @Nullable LoadedHeuristic plugin) {
        this.model = model;
        this.team = team;
        heuristic = plugin == null ? LoadedHeuristic.of(new Exhaustive()) : plugin;
        drift = new ValueDrift(model);
        gains = new StateGains(model);
        searches = new RowSearch[team.size()];
        wanted = new short[model.columnStates][model.levels];
        order = GainLines.inSharingOrder(model);
        // A state waits for the one before it on the heuristic's axis, so the work is cut across that axis.
        int parts = model.scenario.states() < RoundScheduler.STATES_WORTH_SHARING ? 1 : team.size();
        boolean alongLevels = heuristic.axis() == Axis.REPUTATION;
        bands = alongLevels ? Math.min(order.length, 4 * parts - 3) : 1;
        tiles = new Tile[alongLevels ? 1 : Math.max(1, Math.min(parts, model.levels / FEWEST_LEVELS_PER_TILE))];
        Arrays.setAll(
                tiles,
                tile -> new Tile(
                        RoundScheduler.share(model.levels, tiles.length, tile),
                        RoundScheduler.share(model.levels, tiles.length, tile + 1)));
    }

    public static double bytes(Scenario scenario) {
        int levels = scenario.reputation().levels();
        return (12.0 * levels + 160 + 48 * Math.min(levels, RowMemory.MOST_LEADS)) * scenario.states() / levels;
    }

    @Override
    public String name() {
        return "search";
    }

    @Override
    public void advance(ValueTable from, ValueTable to) {
        stages++;
        drift.moveTo(from);
        team.run(bands * tiles.length, (part, worker) -> {
            Tile tile = tiles[part % tiles.length];
            RowSearch search = search(worker);
            search.begin(from, tile.firstLevel, tile.endLevel);
            int band = part / tiles.length;
            for (int at = RoundScheduler.share(order.length, bands, band);
                    at < RoundScheduler.share(order.length, bands, band + 1);
                    at++) {
                team.checkCancelled();
                searchRow(search, tile, order[at]);
            }
        });
        gains.average(from, to, team);
    }

    private RowSearch search(int worker) {
        RowSearch search = searches[worker];
        if (search == null) {
            search = new RowSearch(model, heuristic, drift);
            searches[worker] = search;
        }
        return search;
    }

    private void searchRow(RowSearch search, Tile tile, int state) {
        int size = model.sizeOf(state);
        int backlog = model.backlogOf(state);
        if (model.firstAllowed[size + backlog] == model.leads) {
            Arrays.fill(wanted[state], tile.firstLevel, tile.endLevel, GridModel.DECLINE);
            return;
        }
        int before = switch (heuristic.axis()) {
            case ORDER_SIZE -> size > model.minSize ? state - 1 : -1;
            case BACKLOG -> backlog > 0 ? state - model.sizes : -1;
            case REPUTATION -> -1;
        };
        search.lines.select(model.customerOf(state), size, backlog);
        RowMemory row = tile.rows[state];
        row.changed = false;
        if (drift.total() >= row.expiry || before >= 0 && tile.rows[before].changed) {
            search.choose(row, before < 0 ? null : wanted[before], wanted[state]);
        }
        search.tried += row.tried;
        search.lines.writeGains(wanted[state], gains.row(state));
        if (model.mayDecline) {
            search.lines.declineLosses(gains.row(state));
        }
    }

    @Override
    public short[][] choices() {
        short[][] choices = new short[model.levels][model.columnStates];
        for (int state = 0; state < model.columnStates; state++) {
            for (int level = 0; level < model.levels; level++) {
                choices[level][state] =
                        GainLines.isDeclined(model, gains.row(state)[level]) ? GridModel.DECLINE : wanted[state][level];
            }
        }
        return choices;
    }

    @Override
    public double evaluationShare() {
        double allowed = 0;
        for (int state = 0; state < model.columnStates; state++) {
            allowed += model.leads - model.firstAllowed[model.sizeOf(state) + model.backlogOf(state)];
        }
        long tried = 0;
        for (RowSearch search : searches) {
            tried += search == null ? 0 : search.tried;
        }
        return heuristic.plugin() instanceof Exhaustive
                ? 1
                : allowed == 0 ? 0 : tried / (allowed * model.levels * stages);
    }
}

package org.lltq.report.result;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.SortedSet;
import java.util.TreeSet;
import org.lltq.api.CustomerClass;
import org.lltq.api.ReputationGrid;
import org.lltq.api.Scenario;
import org.lltq.api.Solution;
import org.lltq.api.State;
import org.lltq.io.file.AtomicFile;
import org.lltq.io.text.CsvWriter;
import org.lltq.io.text.Numbers;
import org.lltq.io.text.Units;
import org.lltq.io.text.UserText;
import org.lltq.report.layout.Table;

/** A policy as tables: a glimpse for a person, and every state for a spreadsheet. */
public final class PolicyTable {
    private static final int SIZES_SHOWN = 6;
    private static final int BACKLOGS_SHOWN = 5;
    private static final int CLASSES_SHOWN = 4;

    private static final String HEADINGS = "customer orderSize backlog reputation leadTime value priceFactor";

    private PolicyTable() {}

    /** Writes every state, in model units. */
    public static void writeCsv(Path file, Solution solution) {
        Scenario scenario = solution.scenario();
        double[] reputations = new double[scenario.reputation().levels()];
        Arrays.setAll(
                reputations,
                level -> Double.parseDouble(Numbers.plain(scenario.reputation().at(level))));
        AtomicFile.writeText(file, out -> {
            CsvWriter csv = new CsvWriter(out);
            // Programs that read a table without prices by position keep their columns.
            csv.headings(HEADINGS, scenario.hasPrices() ? "" : "priceFactor");
            solution.forEachPricedState((customer, size, backlog, level, leadTime, priceFactor, value) -> csv.row(
                    scenario.customers().get(customer).name(),
                    size,
                    backlog,
                    reputations[level],
                    leadTime < 0 ? null : leadTime,
                    value,
                    leadTime < 0 ? null : priceFactor));
        });
    }

    /** Shows lead times by size and backlog at a few reputations. */
    public static String glimpse(Solution solution) {
        Scenario scenario = solution.scenario();
        Units units = Units.of(scenario);
        int[] sizes = spread(scenario.orderSize().min(), scenario.orderSize().max(), SIZES_SHOWN);
        List<String> headings = new ArrayList<>(List.of("reputation", "backlog"));
        for (int size : sizes) {
            headings.add("size " + units.work(size));
        }
        StringBuilder text = new StringBuilder();
        for (CustomerClass customer : scenario.customers()
                .subList(0, Math.min(CLASSES_SHOWN, scenario.customers().size()))) {
            Table table = new Table(headings);
            for (int level : telling(scenario.reputation())) {
                for (int backlog : spread(0, scenario.backlog().max(), BACKLOGS_SHOWN)) {
                    double reputation = scenario.reputation().at(level);
                    List<String> row =
                            new ArrayList<>(List.of(backlog == 0 ? units.time(reputation) : "", units.time(backlog)));
                    for (int size : sizes) {
                        row.add(cell(solution, State.of(customer.name(), size, backlog, reputation), units));
                    }
                    table.add(row);
                }
            }
            String whom = scenario.customers().size() == 1 ? "" : " to " + UserText.printable(customer.name());
            text.append(
                            scenario.hasPrices()
                                    ? "\nLead time, and share of the list price, to quote"
                                    : "\nLead time to quote")
                    .append(whom)
                    .append(" (reputation 0 is a clean record)\n")
                    .append(table);
        }
        if (scenario.customers().size() > CLASSES_SHOWN) {
            text.append("\nThe other customer classes are in --table.\n");
        }
        return text.toString();
    }

    private static String cell(Solution solution, State state, Units units) {
        OptionalInt leadTime = solution.leadTime(state);
        return leadTime.isEmpty()
                ? "decline"
                : units.time(leadTime.getAsInt())
                        + (solution.scenario().hasPrices()
                                ? " at " + OfferTable.price(solution.priceFactor(state))
                                : "");
    }

    /** Returns the levels of a clean, a tarnished and a bad record. */
    public static SortedSet<Integer> telling(ReputationGrid grid) {
        return new TreeSet<>(List.of(0, (grid.levels() - 1) / 10, (grid.levels() - 1) / 2));
    }

    /** Returns at most {@code most} evenly spaced integers, both ends among them. */
    public static int[] spread(int from, int to, int most) {
        int[] values = new int[Math.min(most, to - from + 1)];
        for (int i = 0; i < values.length; i++) {
            values[i] = from + (int) Math.round((double) i * (to - from) / Math.max(1, values.length - 1));
        }
        return values;
    }
}

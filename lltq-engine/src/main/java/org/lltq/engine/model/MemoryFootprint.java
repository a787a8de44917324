package org.lltq.engine.model;

import java.util.Locale;
import org.lltq.api.InvalidInputException;
import org.lltq.api.Scenario;
import org.lltq.message.Message;
import org.lltq.message.refusal.Refusal;

/** Refuses a grid that would not fit, before anything is allocated for it. */
public final class MemoryFootprint {
    private static final long MOST_STATES = 1_000_000_000L;
    private static final double USABLE_HEAP = 0.8;
    private static final double MEGABYTE = 1 << 20;
    /** Two value tables with their continuations, the next levels, and as much again for a transition's own rows. */
    private static final int SHARED_TABLES = 12;

    private MemoryFootprint() {}

    /** Checks that the tables every task needs, and {@code extraBytes} more, fit the heap. */
    public static void require(Scenario scenario, double extraBytes) {
        double cells = tableBytes(scenario) / Double.BYTES;
        double bytes = SHARED_TABLES * tableBytes(scenario) + extraBytes;
        double heap = Runtime.getRuntime().maxMemory();
        if (scenario.states() > MOST_STATES || 2 * cells > MOST_STATES) {
            throw refusal(scenario, Message.of("pastStateLimit"), "");
        }
        if (bytes > USABLE_HEAP * heap) {
            throw refusal(
                    scenario,
                    Message.of("pastHeap", grouped(bytes / USABLE_HEAP / MEGABYTE), grouped(heap / MEGABYTE)),
                    Message.of("orMoreMemory"));
        }
    }

    /** Estimates the size of one table over work and reputation. */
    public static double tableBytes(Scenario scenario) {
        double width = scenario.backlog().max()
                + 1.0
                + scenario.orderSize().max()
                + Math.max(0, scenario.slip().max());
        return Double.BYTES * width * (scenario.reputation().levels() + 4.0);
    }

    private static InvalidInputException refusal(Scenario scenario, Message why, Object orElse) {
        return Refusal.of(
                "reputation.step",
                Message.of(
                        "gridTooLarge",
                        grouped(scenario.states()),
                        grouped(scenario.orderSize().max()
                                - scenario.orderSize().min()
                                + 1),
                        grouped(scenario.backlog().max() + 1.0),
                        grouped(scenario.reputation().levels()),
                        scenario.customers().size(),
                        why,
                        orElse));
    }

    private static String grouped(double count) {
        return String.format(Locale.ROOT, "%,.0f", count);
    }
}

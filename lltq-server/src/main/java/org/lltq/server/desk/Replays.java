package org.lltq.server.desk;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.ForkJoinPool;
import java.util.function.LongPredicate;
import org.jspecify.annotations.Nullable;
import org.lltq.api.Scenario;
import org.lltq.api.Solution;
import org.lltq.engine.Engine;
import org.lltq.io.text.Json;
import org.lltq.io.text.Wording;
import org.lltq.message.Message;
import org.lltq.message.Setting;
import org.lltq.report.fit.WorthView;
import org.lltq.server.book.BookEntry;
import org.lltq.shop.replay.Worth;
import org.lltq.shop.replay.WorthReplay;

/** Replays the book, to tell what a choice is worth. One replay runs at a time, on threads that no quote needs, and the last is kept. */
public final class Replays implements AutoCloseable {
    private final Desk desk;
    private final Engine engine;

    /** One processor is left to the quotes. */
    private final ForkJoinPool pool =
            new ForkJoinPool(Math.max(1, Runtime.getRuntime().availableProcessors() - 1));

    private volatile @Nullable Run latest;

    private enum Status {
        NONE,
        RUNNING,
        DONE,
        CANCELLED,
        FAILED
    }

    /** One replay. It ends once, by whichever comes first. */
    private static final class Run {
        final long revision;
        volatile Ending ending = new Ending(Status.RUNNING, Optional.empty(), Optional.empty());
        volatile double progress;

        Run(long revision) {
            this.revision = revision;
        }

        synchronized void end(Status status, Optional<Worth> worth, Optional<Message> problem) {
            if (!hasEnded()) {
                ending = new Ending(status, worth, problem);
            }
        }

        boolean hasEnded() {
            return ending.status != Status.RUNNING;
        }
    }

    private record Ending(Status status, Optional<Worth> worth, Optional<Message> problem) {}

    public Replays(Desk desk, Engine engine) {
        this.desk = desk;
        this.engine = engine;
    }

    /** Starts a replay in place of any that is running. A margin holds for this replay alone. */
    public synchronized void start(OptionalDouble margin) {
        // After the set-up or an import the desk is still learning, and its lesson would outdate the replay at once.
        desk.market().catchUp(desk.today());
        SolvedShop shop = desk.quoter();
        Scenario scenario = margin.isEmpty()
                ? shop.scenario()
                : WorthReplay.withMargin(shop.scenario(), margin.getAsDouble(), Setting.of("margin"));
        cancel();
        Run run = new Run(desk.book().revision());
        latest = run;
        pool.execute(() -> {
            try {
                run.end(Status.DONE, Optional.of(replay(run, shop, scenario)), Optional.empty());
            } catch (RuntimeException | OutOfMemoryError e) {
                run.end(Status.FAILED, Optional.empty(), Optional.of(Failures.reason(e)));
            }
        });
    }

    private Worth replay(Run run, SolvedShop shop, Scenario scenario) {
        LongPredicate wishMet =
                id -> desk.book().byId(id).filter(BookEntry::meetsWish).isPresent();
        Solution solution = scenario.equals(shop.scenario())
                ? shop.solution()
                : engine.withPool(pool)
                        .withProgress(fraction -> {})
                        .withCancellation(run::hasEnded)
                        .solve(scenario);
        return new WorthReplay(engine, pool, fraction -> run.progress = fraction, run::hasEnded)
                .run(solution, WorthReplay.Orders.of(shop.ledger(), desk.today(), wishMet));
    }

    /** Stops the replay, if one is running. */
    public void cancel() {
        Optional.ofNullable(latest).ifPresent(run -> run.end(Status.CANCELLED, Optional.empty(), Optional.empty()));
    }

    public Json json() {
        Run run = latest;
        Ending ending = run == null ? new Ending(Status.NONE, Optional.empty(), Optional.empty()) : run.ending;
        return Json.of("status", ending.status)
                .with("progress", run == null ? 0 : ending.status == Status.DONE ? 1 : run.progress)
                .with("outdated", run != null && run.revision != desk.book().revision())
                .with("problem", ending.problem.map(Wording.PAGE::of))
                .with("worth", ending.worth.map(worth -> new WorthView(worth).json(Wording.PAGE)));
    }

    @Override
    public void close() {
        cancel();
        pool.shutdown();
    }
}

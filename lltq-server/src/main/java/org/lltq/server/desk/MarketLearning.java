package org.lltq.server.desk;

import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.TemporalAdjusters;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.lltq.api.Scenario;
import org.lltq.api.Solution;
import org.lltq.engine.Engine;
import org.lltq.io.scenario.ScenarioJson;
import org.lltq.io.scenario.ScenarioParser;
import org.lltq.io.text.Wording;
import org.lltq.io.tree.Documents;
import org.lltq.message.Message;
import org.lltq.server.book.BookEntry;
import org.lltq.server.book.RecordJson;
import org.lltq.shop.fit.LearnedMarket;
import org.lltq.shop.fit.MarketLearner;

/**
 * Keeps the customers of a scenario with {@code learning} up to date from the book, once a week. What was learned is kept in
 * the book under the scenario that it started from, so a restart or a backup goes on with it, and a changed scenario starts
 * afresh.
 */
public final class MarketLearning {
    private static final String SETTING = "market";

    private final Desk desk;
    private final Engine engine;
    private final Consumer<String> log;
    private volatile @Nullable Scenario written;
    private volatile Optional<Message> problem = Optional.empty();

    /** Identifies the ledger and the week of the last refit. */
    private String seen = "";

    /**
     * What the book keeps.
     *
     * @param from a digest of the scenario as it was written
     * @param through the last day whose quotes and answers were looked at
     * @param learned the scenario in use, as JSON; empty while the written one stands
     * @param changedOn when that last changed
     * @param marketChangedAround when customers began to behave otherwise
     */
    public record Lesson(
            String from,
            LocalDate through,
            int quotes,
            int won,
            List<Integer> quotesByClass,
            String learned,
            Optional<LocalDate> changedOn,
            Optional<LocalDate> marketChangedAround) {}

    MarketLearning(Desk desk, Engine engine, Consumer<String> log) {
        this.desk = desk;
        this.engine = engine;
        this.log = log;
    }

    /** Starts from a scenario as it was written, and returns the solution to quote by. */
    Solution resume(Solution solved) {
        written = solved.scenario();
        return lesson().filter(lesson -> !lesson.learned.isEmpty())
                .map(lesson -> engine.solve(
                        ScenarioParser.parse(Documents.json(lesson.learned, "the book"), Path.of("the book"))))
                .orElse(solved);
    }

    /** Returns what has been learned under the present scenario. */
    public Optional<Lesson> lesson() {
        return Optional.ofNullable(written)
                .filter(Scenario::learning)
                .flatMap(start -> desk.book()
                        .setting(SETTING)
                        .map(text -> RecordJson.read(text, Lesson.class))
                        .filter(lesson -> lesson.from.equals(digest(start))));
    }

    /** Returns why the last refit failed, if it did. */
    public Optional<Message> problem() {
        return problem;
    }

    private static String digest(Scenario scenario) {
        return Precondition.versionOf(ScenarioJson.of(scenario));
    }

    /** Learns from the book as it stood at the end of last week, once a week. Quoting goes on meanwhile. */
    synchronized void catchUp(LocalDate today) {
        Scenario start = written;
        if (start == null || !start.learning()) {
            return;
        }
        LocalDate sunday = today.with(TemporalAdjusters.previous(DayOfWeek.SUNDAY));
        SolvedShop present = desk.quoter();
        String brief = System.identityHashCode(present.ledger()) + " " + sunday;
        if (!brief.equals(seen)) {
            seen = brief;
            try {
                refit(start, present, sunday, today);
                problem = Optional.empty();
            } catch (RuntimeException | OutOfMemoryError e) {
                problem = Optional.of(Message.of("deskLearningFailed", Failures.reason(e)));
                problem.filter(any -> !desk.isClosed())
                        .map(Wording.TERMINAL::of)
                        .ifPresent(log);
            }
        }
    }

    private void refit(Scenario start, SolvedShop present, LocalDate through, LocalDate today) {
        Optional<Lesson> last = lesson();
        Optional<LocalDate> change = last.flatMap(Lesson::marketChangedAround);
        MarketLearner learner = new MarketLearner(
                start,
                present.ledger().known(through),
                present.ledger().setup(),
                id -> desk.book().byId(id).filter(BookEntry::meetsWish).isPresent());
        if (last.filter(lesson -> lesson.through.equals(through) && lesson.quotes == learner.quotes())
                .isPresent()) {
            return;
        }
        LearnedMarket market = learner.against(present.scenario(), change);
        Optional<Solution> solved = market.isNews() ? Optional.of(engine.solve(market.scenario())) : Optional.empty();
        Lesson lesson = new Lesson(
                digest(start),
                through,
                learner.quotes(),
                market.won(),
                market.quotesByClass(),
                market.isNews()
                        ? ScenarioJson.of(market.scenario()).toString()
                        : last.map(Lesson::learned).orElse(""),
                market.isNews() ? Optional.of(today) : last.flatMap(Lesson::changedOn),
                market.changedAround());
        synchronized (desk) {
            if (start == written) {
                desk.write(writes -> writes.set(SETTING, RecordJson.text(lesson)));
                solved.ifPresent(desk::changeMarket);
            }
        }
    }
}

package org.lltq.engine.fit;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lltq.api.Shop;
import org.lltq.api.log.Figure;
import org.lltq.api.log.Fit;
import org.lltq.api.log.FitEvidence;
import org.lltq.api.log.Givens;
import org.lltq.api.log.LoggedQuote;
import org.lltq.api.log.Outcome;
import org.lltq.api.log.QuoteLog;
import org.lltq.engine.history.History;

/** Estimates a scenario from a shop's past quotes, and says what they cannot tell. */
public final class Fitter {
    private static final double ASSUMED_REVENUE_PER_HOUR = 100;
    /** Of the mean order's price, for each working day late. */
    private static final double ASSUMED_PENALTY_SHARE = 0.02;

    private static final double ASSUMED_DISCOUNT_PER_YEAR = 0.1;
    /** Where nothing shows that lateness costs orders, only a service level keeps the policy from promising anything. */
    private static final double CAUTIOUS_SERVICE_LEVEL = 0.9;

    private final QuoteLog log;
    private final Givens givens;
    private final Shop calendar;
    private final List<String> caveats = new ArrayList<>();
    private final Segments segments;
    private final History history;
    private final Sample sample;
    private final Market market;

    /** Fits a log that holds at least one quote. */
    public Fitter(QuoteLog log, Givens givens) {
        this.log = log;
        this.givens = givens;
        calendar = givens.calendar();
        segments = new Segments(log);
        LocalDate last = log.quotes().stream()
                .flatMap(quote -> Stream.of(quote.requested(), quote.delivered()))
                .filter(Objects::nonNull)
                .max(Comparator.naturalOrder())
                .orElse(LocalDate.ofEpochDay(0));
        history = History.of(log, calendar, last);
        sample = new Sample(log, calendar, segments, history);
        market = new Market(sample, segments.names.size(), sample.size(), givens, caveats);
    }

    public Fit fit() {
        Fit.Observed observed = observe();
        double[] leadDays =
                Arrays.stream(sample.lead).filter(Double::isFinite).sorted().toArray();
        List<String> notes = new ArrayList<>(gaps(observed, leadDays.length > 0));
        Workload work =
                new Workload(log, calendar, history, givens, observed.winRate() > 0 ? observed.winRate() : 1, notes);
        List<Fit.Segment> customers = IntStream.range(0, segments.names.size())
                .mapToObj(index -> segment(index, work))
                .toList();
        notes.addAll(caveats);
        double strongest = customers.stream()
                .mapToDouble(customer -> customer.reputationSensitivity().value())
                .max()
                .orElseThrow();
        double worstSeen = Arrays.stream(market.reputations).max().orElse(0);
        Fit.Grid grid = new GridChoice(work, calendar, givens, leadDays, customers.size())
                .choose(
                        Math.max(1.5 * worstSeen, Math.max(3, Math.min(2 / strongest, 10))),
                        Workload.quantile(leadDays, 1),
                        notes);
        boolean latenessCosts = customers.stream()
                .map(Fit.Segment::reputationSensitivity)
                .anyMatch(figure -> figure.origin() == Figure.Origin.FITTED
                        ? figure.estimate().low() > 0
                        : figure.value() > 0);
        return new Fit(
                observed,
                customers,
                market.smoothing,
                work.arrivalsPerDay,
                givens.or(Givens.Key.DISCOUNT_PER_DAY, ASSUMED_DISCOUNT_PER_YEAR / calendar.workingDaysPerYear()),
                givens.or(Givens.Key.SERVICE_LEVEL, latenessCosts ? 0 : CAUTIOUS_SERVICE_LEVEL),
                givens.or(Givens.Key.MAY_DECLINE, 0),
                givens.or(Givens.Key.HOURS_PER_DAY, calendar.hoursPerDay()),
                grid,
                notes.stream().distinct().toList());
    }

    public FitEvidence evidence() {
        return new EvidenceBuilder(sample, segments.names, market, givens).build();
    }

    private Fit.Observed observe() {
        int[] counts = new int[Outcome.values().length];
        int delivered = 0;
        int late = 0;
        for (LoggedQuote quote : log.quotes()) {
            counts[quote.outcome().ordinal()]++;
            LocalDate promise =
                    quote.outcome() == Outcome.WON && quote.delivered() != null ? quote.promise(calendar) : null;
            if (promise != null && quote.delivered() != null) {
                delivered++;
                late += quote.delivered().isAfter(promise) ? 1 : 0;
            }
        }
        int won = counts[Outcome.WON.ordinal()];
        int lost = counts[Outcome.LOST.ordinal()];
        return new Fit.Observed(
                log.quotes().size(),
                won,
                lost,
                counts[Outcome.OPEN.ordinal()],
                delivered,
                late,
                log.hasOutcomes() ? (double) won / (won + lost) : Double.NaN,
                (double) (delivered - late) / delivered);
    }

    private List<String> gaps(Fit.Observed observed, boolean hasLeadTimes) {
        List<String> gaps = new ArrayList<>();
        if (observed.lost() == 0) {
            gaps.add("The log has no lost quotes"
                    + (log.hasOutcomes() ? "" : " (it has no outcome column, so every row counts as won)")
                    + ", so it cannot tell the chance of winning, or what lead time and reputation do to it.");
        }
        boolean promises = hasLeadTimes || log.quotes().stream().anyMatch(quote -> quote.promised() != null);
        if (!promises) {
            gaps.add(
                    "The log has no promised date or quoted lead time, so no on-time rate can be given, nor what lead time and reputation do.");
        }
        if (log.quotes().stream().allMatch(quote -> quote.delivered() == null)) {
            gaps.add("The log has no deliveries, so it cannot tell the on-time rate, slip or reputation.");
        } else if (promises && observed.delivered() > 0 && observed.late() == 0) {
            gaps.add("No delivery was late, so the log cannot tell what lateness does to reputation.");
        }
        if (log.quotes().stream().noneMatch(quote -> quote.price() > 0)) {
            gaps.add("The log has no prices, so it cannot tell revenue.");
        }
        if (segments.pooled > 0) {
            gaps.add(segments.pooled + " customers have too few quotes for a class of their own, and share the class '"
                    + segments.names.get(segments.names.size() - 1) + "'.");
        }
        return gaps;
    }

    private Fit.Segment segment(int index, Workload work) {
        String name = segments.names.get(index);
        List<LoggedQuote> quotes = log.quotes().stream()
                .filter(quote -> segments.indexOf(quote) == index)
                .toList();
        // Won orders show what the shop earns; lost ones are often dearer.
        List<LoggedQuote> priced = quotes.stream()
                .filter(quote -> quote.price() > 0 && quote.hours() > 0)
                .toList();
        List<LoggedQuote> basis = priced.stream().anyMatch(quote -> quote.outcome() == Outcome.WON)
                ? priced.stream()
                        .filter(quote -> quote.outcome() == Outcome.WON)
                        .toList()
                : priced;
        double meanPrice = log.quotes().stream()
                .mapToDouble(LoggedQuote::price)
                .filter(price -> price > 0)
                .average()
                .orElse(ASSUMED_REVENUE_PER_HOUR * work.meanHours);
        Figure revenue = basis.isEmpty()
                ? givens.or(name, Givens.Key.REVENUE_PER_HOUR, meanPrice / work.meanHours)
                : Figure.of(
                        basis.stream().mapToDouble(LoggedQuote::price).sum()
                                / basis.stream().mapToDouble(LoggedQuote::hours).sum(),
                        Figure.Origin.FITTED);
        Market.Response response = market.response(index, name);
        return new Fit.Segment(
                name,
                quotes.size(),
                Figure.of((double) quotes.size() / log.quotes().size(), Figure.Origin.FITTED),
                response.baseWinRate(),
                response.leadTime(),
                response.reputation(),
                revenue,
                givens.or(
                        name,
                        Givens.Key.PENALTY_PER_DAY,
                        ASSUMED_PENALTY_SHARE * Math.max(0, revenue.value()) * work.meanHours));
    }
}

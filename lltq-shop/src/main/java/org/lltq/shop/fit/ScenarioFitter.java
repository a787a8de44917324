package org.lltq.shop.fit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.lltq.api.Shop;
import org.lltq.api.Workflow;
import org.lltq.message.Message;
import org.lltq.message.Setting;
import org.lltq.message.refusal.Refusal;
import org.lltq.shop.customer.Leaving;
import org.lltq.shop.customer.LeavingEstimator;
import org.lltq.shop.fit.FitInputs.Key;
import org.lltq.shop.fit.FittedNumber.Origin;
import org.lltq.shop.fit.QuoteSample.Quote;
import org.lltq.shop.floor.Job;
import org.lltq.shop.floor.WinEvidence;
import org.lltq.shop.history.FirstPromise;
import org.lltq.shop.orders.Order;
import org.lltq.shop.orders.OrderLog;
import org.lltq.shop.orders.Outcome;
import org.lltq.shop.promise.HolidayGaps;
import org.lltq.shop.promise.Reasons;
import org.lltq.shop.regression.Statistics;

/** Estimates a scenario from a shop's past quotes, and says what they cannot tell. */
public final class ScenarioFitter {
    private static final double ASSUMED_REVENUE_PER_HOUR = 100;
    /** Of the mean order's price, for each working day late. */
    private static final double ASSUMED_PENALTY_SHARE = 0.02;

    private static final double LEAST_WIN_RATE = 0.05;
    private static final double ASSUMED_DISCOUNT_PER_YEAR = 0.1;
    /** Where nothing tells what lateness costs in orders, only a service level keeps the policy from promising anything. */
    static final double CAUTIOUS_SERVICE_LEVEL = 0.9;

    /** A fitted shop never recommends a date that it expects to miss. */
    private static final double LEAST_SERVICE_LEVEL = 0.7;
    /** The range of a target that follows the shop's record. Below it no date is trusted, and above it each point costs much profit. */
    private static final double LOWEST_TARGET = 0.85;

    private static final double HIGHEST_TARGET = 0.9;

    /** The gain in log-likelihood from which customers are taken to see lateness when they order: odds of about 20 to 1. */
    private static final double CLEARLY_AT_ORDER = 3;

    private final OrderLog log;
    private final FitInputs givens;
    private final Shop calendar;
    private final List<Message> caveats = new ArrayList<>();
    private final List<Job> jobs;
    private final Fit.Observed observed;
    private final CustomerSegments segments;
    private final WorkloadFit work;
    private final FlowStatistics flow;
    private final DemandFit market;
    private final boolean timingTold;
    private final Optional<Leaving> leaving;

    /** The lead times quoted, rising. */
    private final double[] leadDays;

    public ScenarioFitter(OrderLog log, FitInputs givens) {
        this(log, givens, false);
    }

    /** With {@code datesUnused}, the file has date columns without a role, so the log is not said to lack any. */
    public ScenarioFitter(OrderLog log, FitInputs givens, boolean datesUnused) {
        if (log.orders().isEmpty()) {
            throw Refusal.of(Message.of("noQuotesToFit"));
        }
        this.log = log;
        this.givens = givens;
        calendar = givens.calendar();
        Optional<OrderLog> estimated = EstimatedWork.of(log, calendar);
        estimated.ifPresent(any -> caveats.add(EstimatedWork.caveat(givens)));
        OutlierScreening screening = new OutlierScreening(calendar, estimated.orElse(log));
        jobs = screening.jobs;
        observed = observe();
        segments = new CustomerSegments(jobs);
        caveats.addAll(screening.findings(true));
        caveats.addAll(gaps(datesUnused));
        double winRate = observed.won() > 0 ? observed.winRate().orElse(1) : 1;
        work = new WorkloadFit(
                screening.layout, jobs, screening.lastDay, estimated.isPresent(), givens, winRate, caveats);
        flow = new FlowStatistics(work, screening, winRate, caveats);

        boolean deliveries = jobs.stream().anyMatch(Job::isDelivered);
        ToDoubleFunction<Job> daysLate =
                job -> deliveries && !screening.isSuspect(job) ? flow.daysLate(job) : Double.NaN;
        leaving = LeavingEstimator.of(jobs, screening.layout.time(screening.lastDay), screening.bounds);
        leaving.filter(Leaving::isAssumed).ifPresent(any -> caveats.add(Message.of("leavingAssumed")));
        Predicate<Job> evidence = WinEvidence.among(jobs);
        leadDays = jobs.stream()
                .filter(Job::isDecided)
                .mapToDouble(Job::leadDays)
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        UsualLead usualLead = UsualLead.of(
                leadDays,
                jobs.stream()
                        .filter(Job::isDelivered)
                        .mapToDouble(job -> job.times().taken())
                        .sorted()
                        .toArray());
        Function<Workflow.LatenessSeen, DemandFit> fitted = seen -> {
            QuoteSample sample = new QuoteSample(jobs, screening.layout, evidence, segments::indexOf, daysLate, seen);
            return new DemandFit(sample, segments.names.size(), sample.quotes.size(), usualLead, givens);
        };
        DemandFit atOrder = fitted.apply(Workflow.LatenessSeen.AT_ORDER);
        DemandFit atDelivery = fitted.apply(Workflow.LatenessSeen.AT_DELIVERY);
        double lead = atOrder.logLikelihood() - atDelivery.logLikelihood();
        market = lead > CLEARLY_AT_ORDER ? atOrder : atDelivery;
        timingTold = Math.abs(lead) > CLEARLY_AT_ORDER;
    }

    public Fit fit() {
        return fit(new double[0]);
    }

    /** Fits with equally likely slips in days, rising. Only a {@link ShopSketch} gives any, and its made-up log needs no caveats. */
    Fit fit(double[] assumedSlipDays) {

        FittedNumber smoothing = market.smoothing();
        List<Fit.Segment> customers = IntStream.range(0, segments.names.size())
                .mapToObj(this::segment)
                .toList();
        List<Message> notes = new ArrayList<>(caveats);
        notes.addAll(market.caveats);
        double strongest = Statistics.max(
                customers,
                customer -> customer.response().reputationSensitivity().value());
        double worstSeen = Statistics.max(market.sample.quotes, quote -> market.trace[quote.seen()]);

        Fit.Grid grid = new GridChoice(work, flow, givens, leadDays, customers.size(), assumedSlipDays)
                .choose(
                        Math.max(1.5 * worstSeen, Math.max(3, Math.min(2 / strongest, 10))),
                        Statistics.nearestRank(leadDays, 1),
                        market.sample.timing,
                        notes);
        double year = calendar.workingDaysPerYear();
        return new Fit(
                observed,
                customers,
                new Fit.Workload(
                        work.arrivalsPerDay,
                        inquiriesPerDay(customers),
                        work.hoursPerDay,
                        work.overrun,
                        work.daysToAnswer),
                new Fit.Reputation(smoothing, timingTold ? Origin.FITTED : Origin.ASSUMED, leaving),
                new Fit.Aims(
                        givens.or(Key.DISCOUNT_PER_DAY, ASSUMED_DISCOUNT_PER_YEAR / year)
                                .times(year),
                        serviceLevel(strongest > 0, notes),
                        onTimeTarget(),
                        expressSurcharge(),
                        givens.or(Key.MAY_DECLINE, 0)),
                grid,
                givens.keptByLearning(),
                assumedSlipDays.length > 0 ? List.of(Message.of("noHistory")) : Message.arranged(notes));
    }

    /** Each order from a time when losses were not written down stands for as many inquiries as it takes to win one. */
    private FittedNumber inquiriesPerDay(List<Fit.Segment> customers) {
        int unrecorded = Statistics.count(jobs, Job::won) - Statistics.count(market.sample.quotes, Quote::won);
        if (unrecorded == 0 || work.arrivalsPerDay.origin() != Origin.FITTED) {
            return work.arrivalsPerDay;
        }
        double winRate = Statistics.sum(
                customers,
                customer -> customer.share().value() * customer.response().chance(market.usual.days()));
        return FittedNumber.of(
                work.arrivalsPerDay.value()
                        * (1 + unrecorded * (1 / Math.max(LEAST_WIN_RATE, winRate) - 1) / jobs.size()),
                Origin.ASSUMED);
    }

    private FittedNumber serviceLevel(boolean latenessCosts, List<Message> notes) {
        FittedNumber level = givens.or(Key.SERVICE_LEVEL, latenessCosts ? LEAST_SERVICE_LEVEL : CAUTIOUS_SERVICE_LEVEL);
        if (level.value() >= LEAST_SERVICE_LEVEL) {
            return level;
        }
        notes.add(Message.of("serviceLevelRaised", level.value(), Setting.of("serviceLevel"), LEAST_SERVICE_LEVEL));
        return FittedNumber.of(LEAST_SERVICE_LEVEL, Origin.ASSUMED);
    }

    /** Unless a target is given, the shop aims at its past on-time rate, held within a range. */
    private FittedNumber onTimeTarget() {
        FittedNumber given = givens.or(Key.ON_TIME_TARGET, HIGHEST_TARGET);
        if (given.origin() == Origin.GIVEN || observed.onTimeRate().isEmpty()) {
            return given;
        }
        double past = Math.rint(100 * observed.onTimeRate().getAsDouble()) / 100;
        return FittedNumber.of(Math.max(LOWEST_TARGET, Math.min(HIGHEST_TARGET, past)), Origin.FITTED);
    }

    private OptionalDouble expressSurcharge() {
        FittedNumber share = givens.or(Key.EXPRESS_SURCHARGE, 0);
        return share.origin() == Origin.GIVEN ? OptionalDouble.of(share.value()) : OptionalDouble.empty();
    }

    public FitEvidence evidence() {
        return new EvidenceBuilder(market.sample, segments.names, market, givens).build();
    }

    /** Counts every row, suspect or not. */
    private Fit.Observed observe() {
        List<Order> won = log.orders().stream()
                .filter(order -> order.outcome() == Outcome.WON)
                .toList();
        int lost = Statistics.count(log.orders(), order -> order.outcome() == Outcome.LOST);
        List<Order> delivered =
                won.stream().filter(order -> order.delivered().isPresent()).toList();
        List<Boolean> kept = delivered.stream()
                .flatMap(order -> order.promise(calendar).map(due -> FirstPromise.isKept(order, due)).stream())
                .toList();
        int late = Collections.frequency(kept, false);
        boolean recordsLosses = log.hasOutcomes() && (lost > 0 || won.size() < MarketLearner.FEWEST_QUOTES);
        return new Fit.Observed(
                log.orders().size(),
                won.size(),
                lost,
                Statistics.count(log.orders(), order -> order.outcome() == Outcome.OPEN),
                delivered.size(),
                late,
                recordsLosses ? share(won.size(), won.size() + lost) : OptionalDouble.empty(),
                share(kept.size() - late, kept.size()));
    }

    private static OptionalDouble share(int part, int whole) {
        return whole == 0 ? OptionalDouble.empty() : OptionalDouble.of((double) part / whole);
    }

    private static Message lacks(String what, boolean datesUnused) {
        return Message.of(datesUnused ? "noColumnTakenFor" : "logHasNo", Message.of(what));
    }

    private List<Message> gaps(boolean datesUnused) {
        List<Message> gaps = new ArrayList<>();
        if (observed.lost() == 0 || WinEvidence.isWonOnly(jobs)) {
            gaps.add(Message.of(
                    "noLostQuotes",
                    Message.of(
                            !log.hasOutcomes()
                                    ? "lossesWithoutColumn"
                                    : observed.lost() == 0 ? "lossesNone" : "lossesFew")));
        }
        boolean promises = log.orders().stream()
                .anyMatch(order ->
                        order.promised().isPresent() || order.leadDays().isPresent());
        if (log.orders().get(0).requested().isEmpty()) {
            gaps.add(Message.of("noRequestDates", lacks("lackedRequests", datesUnused)));
        }
        if (!promises) {
            gaps.add(Message.of("noPromises", lacks("lackedPromises", datesUnused)));
        }
        if (log.orders().stream().allMatch(order -> order.delivered().isEmpty())) {
            gaps.add(Message.of("noDeliveries", lacks("lackedDeliveries", datesUnused)));
        } else if (observed.onTimeRate().orElse(0) == 1) {
            gaps.add(Message.of("neverLate"));
        }
        if (jobs.stream().noneMatch(job -> price(job) > 0)) {
            gaps.add(Message.of("noPrices"));
        }
        boolean routed = jobs.stream()
                .flatMap(job -> job.order().route().stream())
                .anyMatch(operation -> !operation.workCentre().isEmpty());
        if (routed == calendar.workflow().workCentres().isEmpty()) {
            gaps.add(
                    routed
                            ? Message.of("centresNotListed", Setting.WORK_CENTRES)
                            : Message.of("noRoutes", Setting.of("log.map").to("workCentre=HEADING")));
        }
        if (calendar.holidays().isEmpty()) {
            gaps.add(Reasons.NO_HOLIDAYS);
        }
        gaps.addAll(HolidayGaps.of(calendar));
        if (segments.pooled > 0) {
            gaps.add(Message.of("customersPooled", segments.pooled, segments.names.get(segments.names.size() - 1)));
        }
        return gaps;
    }

    private static double price(Job job) {
        return job.order().price().orElse(0);
    }

    private Fit.Segment segment(int index) {
        String name = segments.names.get(index);
        List<Job> own = jobs.stream()
                .filter(job -> segments.indexOf(job.order()) == index)
                .toList();
        // Won orders show what the shop earns; lost ones are often dearer.
        List<Job> priced = own.stream()
                .filter(job ->
                        price(job) > 0 && job.order().hours() > 0 && job.route().hours() > 0)
                .toList();
        List<Job> basis = priced.stream().anyMatch(Job::won)
                ? priced.stream().filter(Job::won).toList()
                : priced;
        double meanPrice = jobs.stream()
                .mapToDouble(ScenarioFitter::price)
                .filter(price -> price > 0)
                .average()
                .orElse(ASSUMED_REVENUE_PER_HOUR * work.meanHours);
        double overrun = work.overrun.value();
        FittedNumber revenue = basis.isEmpty()
                ? givens.or(name, Key.REVENUE_PER_HOUR, meanPrice / work.meanHours)
                        .times(overrun)
                : FittedNumber.of(
                        Statistics.sum(basis, ScenarioFitter::price)
                                / Statistics.sum(basis, job -> job.route().hours()),
                        Origin.FITTED);

        return new Fit.Segment(
                name,
                own.size(),
                FittedNumber.of((double) own.size() / jobs.size(), Origin.FITTED),
                market.response(index, name),
                new Fit.Money(
                        revenue,
                        givens.or(name, Key.MARGIN, 1),
                        givens.or(
                                name,
                                Key.PENALTY_PER_DAY,
                                ASSUMED_PENALTY_SHARE * Math.max(0, revenue.value()) * work.meanHours / overrun)));
    }
}

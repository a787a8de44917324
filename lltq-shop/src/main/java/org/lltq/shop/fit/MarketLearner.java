package org.lltq.shop.fit;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.DoubleSupplier;
import java.util.function.IntPredicate;
import java.util.function.LongPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.lltq.api.CustomerClass;
import org.lltq.api.Distribution;
import org.lltq.api.ModelEquations;
import org.lltq.api.Scenario;
import org.lltq.api.Shop;
import org.lltq.api.WinCurve;
import org.lltq.shop.fit.QuoteSample.Quote;
import org.lltq.shop.floor.Job;
import org.lltq.shop.floor.KnownOrders;
import org.lltq.shop.floor.OrderDays;
import org.lltq.shop.floor.OutlierBounds;
import org.lltq.shop.floor.ReputationRule;
import org.lltq.shop.floor.ShopLayout;
import org.lltq.shop.floor.ShopSetup;
import org.lltq.shop.floor.WinEvidence;
import org.lltq.shop.promise.CustomerClasses;
import org.lltq.shop.promise.GivenNumbers;
import org.lltq.shop.promise.ScenarioVariations;
import org.lltq.shop.regression.Statistics;

/** Brings a scenario's customers up to date from a book. It starts from the scenario as written, and keeps what was given. */
public final class MarketLearner {
    /** With fewer won and lost quotes than this, the scenario stands as written. */
    public static final int FEWEST_QUOTES = 30;

    /** The scenario's own curves count as so many quotes, spread over the usual lead times. */
    private static final double BELIEF_QUOTES = 30;

    private static final double[] BELIEF_LEADS = {0.4, 0.7, 1, 1.3};

    /** New curves must gain this much log-likelihood, and move the mean chance by this much, to replace those in use. */
    private static final double CONVINCING = 3;

    private static final double NOTABLE_CHANCE = 0.015;
    private static final double NOTABLE_RATE = 0.12;
    private static final double HALF_YEAR = 125;

    /** A longer pause between quotes, in mean gaps, is a time when the desk was not used. */
    private static final double LONGEST_GAP = 8;

    private final Scenario written;
    private final Shop shop;

    private final List<Job> jobs;
    private final Predicate<Job> evidence;
    private final QuoteSample sample;
    private final KnownOrders known;
    private final ShopSetup setup;

    /** {@code wishMet} picks the quotes that met a wished date. They are left out, since they say nothing of patience. */
    public MarketLearner(Scenario written, KnownOrders known, ShopSetup setup, LongPredicate wishMet) {
        this.written = written;
        this.known = known;
        this.setup = setup;
        ShopLayout layout = setup.layout();

        shop = written.shop().orElseThrow();
        jobs = known.jobs().stream().sorted(Job.BY_REQUEST).toList();
        evidence = WinEvidence.among(jobs);
        double now = layout.time(known.day());
        double settled = now - QuoteSample.daysToSettle(jobs, layout);
        OutlierBounds bounds = OutlierBounds.of(jobs);
        sample = new QuoteSample(
                jobs,
                layout,
                job -> evidence.test(job) && job.times().start() <= settled && !wishMet.test(job.key()),
                order -> CustomerClasses.indexOf(written, order.customer()),
                job -> !job.tracked() || bounds.excludes(job, now)
                        ? Double.NaN
                        : Math.min(bounds.lateDays(), job.daysLate(now, now)),
                shop.workflow().latenessSeen());
    }

    /** Counts the won and lost quotes that are learned from. */
    public int quotes() {
        return QuoteSample.withLead(sample.quotes).size();
    }

    /** Learns the market, and compares it with the scenario in use. {@code changedAround} is the last change that was found. */
    public LearnedMarket against(Scenario inUse, Optional<LocalDate> changedAround) {
        List<Quote> rows = QuoteSample.withLead(sample.quotes);
        List<WinCase> quotes = cases(rows);
        List<Integer> byClass = IntStream.range(0, written.customers().size())
                .mapToObj(index -> QuoteSample.ofSegment(rows, index).size())
                .toList();
        int won = Statistics.count(rows, Quote::won);
        Distribution sizes = OrderSizeLearner.sizes(written, inUse, known, setup);
        boolean resized = !sizes.equals(inUse.orderSize());
        if (quotes.size() < FEWEST_QUOTES) {
            return new LearnedMarket(
                    ScenarioVariations.withOrderSize(inUse, sizes), resized, byClass, won, Optional.empty());
        }
        double usualLead = QuoteSample.usualLead(rows);
        double rate = inquiriesPerDay();
        int changedOn = changedAround.map(OrderDays::of).orElse(Integer.MIN_VALUE);
        int before = Statistics.count(rows, quote -> quote.requestedOn() < changedOn);
        RecentWins wins =
                RecentWins.of(quotes, beliefs(usualLead), byClass.size(), usualLead, HALF_YEAR * rate, before);
        List<WinCase> current = wins.current();
        Scenario curves = withCurves(wins.model(), current);
        Scenario learned = GivenNumbers.keeps(written, "interarrival")
                ? curves
                : ScenarioVariations.withDemand(curves, rate / rate(written));
        boolean news = resized
                || Math.abs(Math.log(rate(learned) / rate(inUse))) > NOTABLE_RATE
                || explainsBetter(learned, inUse, current);
        return new LearnedMarket(
                ScenarioVariations.withOrderSize(learned, sizes),
                news,
                byClass,
                won,
                Optional.of(wins.firstSinceChange())
                        .filter(first -> first > 0)
                        .map(first -> LocalDate.ofEpochDay(rows.get(first).requestedOn())));
    }

    private List<WinCase> cases(List<Quote> rows) {
        return withoutExpress(
                rows, QuoteSample.cases(rows, ReputationRule.of(written).trace(sample.lateness)));
    }

    /**
     * Nobody knows whether a customer who took the express date would have taken the usual one. Each counts as that share of a win,
     * at the usual date, which leaves the quotes since the first of them as successful as the written curves expect.
     */
    private List<WinCase> withoutExpress(List<Quote> rows, List<WinCase> quotes) {
        IntPredicate isExpress =
                at -> rows.get(at).won() && rows.get(at).job().trail().isExpress();
        int[] express = IntStream.range(0, rows.size()).filter(isExpress).toArray();
        if (express.length == 0) {
            return quotes;
        }
        double unexplained = IntStream.range(express[0], rows.size())
                .mapToDouble(at -> chance(written.customers().get(quotes.get(at).customer()), quotes.get(at))
                        - (isExpress.test(at) ? 0 : quotes.get(at).won()))
                .sum();
        double share = Math.max(0, Math.min(1, unexplained / express.length));
        List<WinCase> counted = new ArrayList<>(quotes);
        for (int at : express) {
            WinCase quote = quotes.get(at);
            counted.set(
                    at,
                    new WinCase(
                            quote.customer(),
                            quote.lead(),
                            quote.reputation(),
                            share,
                            quote.weight(),
                            quote.earlier()));
        }
        return counted;
    }

    /**
     * Returns a scenario for each source of standard normals, with customers who may be the true ones. They differ as far as the
     * quotes leave room for, and so widely where no losses were recorded.
     */
    public List<Scenario> plausible(double usualLead, List<DoubleSupplier> normals) {
        List<WinCase> quotes = cases(QuoteSample.withLead(sample.quotes));
        List<WinCase> beliefs = beliefs(usualLead);
        RecentWins wins =
                RecentWins.of(quotes, beliefs, written.customers().size(), usualLead, HALF_YEAR * rate(written), 0);
        // The written curves say where to look, but are no evidence: they were fitted to these same quotes, or assumed.
        List<WinCase> real = Statistics.latest(wins.cases(), wins.cases().size() - beliefs.size());
        return normals.stream()
                .map(each -> withCurves(wins.model().drawn(real, each), wins.current()))
                .toList();
    }

    private Scenario withCurves(WinModel model, List<WinCase> current) {
        return written.toBuilder()
                .customers(IntStream.range(0, written.customers().size())
                        .mapToObj(index -> learned(index, model, current))
                        .toList())
                .build();
    }

    private List<WinCase> beliefs(double usualLead) {
        List<WinCase> beliefs = new ArrayList<>();
        int classes = written.customers().size();
        for (int index = 0; index < classes; index++) {
            for (double share : BELIEF_LEADS) {
                double lead = share * usualLead;
                double chance =
                        ModelEquations.standardPatience(written.customers().get(index), shop.units(lead));
                beliefs.add(new WinCase(index, lead, 0, chance, BELIEF_QUOTES / classes / BELIEF_LEADS.length, false));
            }
        }
        return beliefs;
    }

    private double chance(CustomerClass customer, WinCase quote) {
        return ModelEquations.standardPatience(customer, shop.units(quote.lead()))
                * Math.exp(-customer.reputationSensitivity() * shop.units(quote.reputation()));
    }

    private boolean explainsBetter(Scenario learned, Scenario inUse, List<WinCase> quotes) {
        double gain = 0;
        double moved = 0;
        for (WinCase quote : quotes) {
            double now = chance(learned.customers().get(quote.customer()), quote);
            double before = chance(inUse.customers().get(quote.customer()), quote);
            gain += quote.logLikelihood(now) - quote.logLikelihood(before);
            moved += quote.weight() * (Math.abs(now - before) - NOTABLE_CHANCE);
        }
        return gain > CONVINCING && moved > 0;
    }

    /** Where some of a class's numbers were given, a free one is set so that the class wins as often as it did. */
    private CustomerClass learned(int index, WinModel model, List<WinCase> current) {
        CustomerClass given = written.customers().get(index);
        Predicate<String> keeps = field -> GivenNumbers.keeps(written, index, field);
        boolean keepsPatience = keeps.test("winCurve") || keeps.test("leadTimeSensitivity");
        List<WinCase> own =
                current.stream().filter(quote -> quote.customer() == index).toList();
        double share = (1 + Statistics.sum(own, WinCase::weight))
                / (written.customers().size() + Statistics.sum(current, WinCase::weight));
        Optional<WinCurve> curve = model.curve(index, FittedNumber.Origin.FITTED)
                .map(found -> new WinCurve(shop.units(found.midpointDays()), shop.units(found.spreadDays())));
        CustomerClass learned = new CustomerClass(
                given.name(),
                GivenNumbers.keepsForAnyClass(written, "share") ? given.share() : share,
                keeps.test("baseWinRate")
                        ? given.baseWinRate()
                        : model.estimate(index, WinModel.BASE).value(),
                keepsPatience
                        ? given.leadTimeSensitivity()
                        : curve.isPresent()
                                ? 0
                                : model.estimate(index, WinModel.PATIENCE).value() / shop.units(1),
                keeps.test("reputationSensitivity")
                        ? given.reputationSensitivity()
                        : model.estimate(index, WinModel.REPUTATION).value() / shop.units(1),
                given.revenue(),
                given.penalty(),
                keepsPatience ? given.winCurve() : curve,
                given.margin());
        if (keeps.test("baseWinRate")) {
            return keepsPatience
                    ? learned
                    : matched(own, factor -> ScenarioVariations.withImpatience(learned, 1 / factor));
        }
        return keepsPatience || keeps.test("reputationSensitivity")
                ? matched(own, factor -> learned.withBaseWinRate(Math.min(1, factor * learned.baseWinRate())))
                : learned;
    }

    /** Bisects for the factor, from a tenth to ten, at which the class expects the wins that it had. A larger factor must win more. */
    private CustomerClass matched(List<WinCase> quotes, DoubleFunction<CustomerClass> byFactor) {
        double log = 0;
        for (double step = Math.log(10) / 2; step > 1e-3 && !quotes.isEmpty(); step /= 2) {
            CustomerClass tried = byFactor.apply(Math.exp(log));
            log += step
                    * Math.signum(
                            Statistics.sum(quotes, quote -> quote.weight() * (quote.won() - chance(tried, quote))));
        }
        return byFactor.apply(Math.exp(log));
    }

    private double rate(Scenario scenario) {
        return 1 / Math.max(1e-9, shop.days(scenario.interarrival().mean()));
    }

    /** Returns the rate of all inquiries since the first quote that is evidence, with weights that halve each half year. */
    private double inquiriesPerDay() {
        double[] times = jobs.stream()
                .dropWhile(evidence.negate())
                .mapToDouble(job -> job.times().start())
                .toArray();
        double longest = Math.max(5, LONGEST_GAP * (times[times.length - 1] - times[0]) / times.length);
        double quotes = BELIEF_QUOTES;
        double days = BELIEF_QUOTES / rate(written);
        for (int at = 1; at < times.length; at++) {
            double gap = Math.min(longest, times[at] - times[at - 1]);
            double fading = Math.pow(0.5, gap / HALF_YEAR);
            quotes = quotes * fading + 1;
            days = days * fading + gap;
        }
        return quotes / days;
    }
}

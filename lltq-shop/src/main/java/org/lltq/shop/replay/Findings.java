package org.lltq.shop.replay;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;
import org.lltq.api.Scenario;
import org.lltq.message.Message;
import org.lltq.message.Setting;
import org.lltq.shop.customer.Leaving;
import org.lltq.shop.fit.MarketLearner;
import org.lltq.shop.floor.WinEvidence;
import org.lltq.shop.promise.CustomerClasses;
import org.lltq.shop.promise.Reasons;
import org.lltq.shop.regression.Statistics;

/** Says what a replay's figures rest on. */
record Findings(Scenario scenario, ShopLog log, PaceFit floor, List<World> worlds) {

    /** A floor that is this many times slower or faster than its hours more likely has a wrong capacity. */
    private static final double ODD_PACE = 1.5;

    Worth.Basis basis() {
        List<LoggedInquiry> orders = log.orders();
        double margin = Statistics.mean(
                orders,
                order ->
                        CustomerClasses.of(scenario, order.request().customer()).margin());
        return new Worth.Basis(
                log.date(0),
                log.date(log.period.days() - 1),
                orders.size(),
                scenario.onTimeTarget(),
                margin < 1 ? OptionalDouble.of(Math.rint(1e6 * margin) / 1e6) : OptionalDouble.empty(),
                !showsPatience());
    }

    private boolean showsPatience() {
        double[] leads = log.inquiries.stream()
                .filter(LoggedInquiry::lossesRecorded)
                .mapToDouble(LoggedInquiry::lead)
                .toArray();
        return leads.length >= MarketLearner.FEWEST_QUOTES && WinEvidence.leadVaries(leads);
    }

    List<Message> all(Check check, List<String> centresLeftOut) {
        List<Message> all = new ArrayList<>();
        if (log.setup
                .capacityHistory()
                .otherCapacityThrough(log.setup.present())
                .isAfter(log.date(0))) {
            all.add(Message.of("replayCapacityChanged"));
        }
        double pace = floor.likeliest().pace();
        if (log.hasHours() && Math.abs(Math.log(pace)) > Math.log(ODD_PACE)) {
            all.add(Message.of("replayOddPace", Math.rint(10 * pace) / 10));
        }
        if (check.verdict() != Check.Verdict.FAILS) {
            addCustomers(all);
            addMoney(all);
            addFloor(all, centresLeftOut);
        }
        return Message.arranged(all);
    }

    private void addCustomers(List<Message> all) {
        if (showsPatience()) {
            all.add(Message.of("replayCurveFitted", Statistics.count(log.inquiries, LoggedInquiry::lossesRecorded)));
        } else {
            all.add(Message.of(
                    "replayCurveAssumed", Message.of(log.recordsLosses() ? "replayOneLeadTime" : "replayNoLosses")));
        }
        if (log.learned.demand().namesCustomers()) {
            boolean assumed =
                    log.learned.demand().leaving().orElse(Leaving.ASSUMED).isAssumed();
            all.add(Message.of(assumed ? "replayLeavingAssumed" : "replayLeavingFitted"));
        }
        int wished = Statistics.count(log.orders(), LoggedInquiry::wished);
        if (wished > 0) {
            all.add(Message.of("replayWishes", wished));
        }
    }

    private void addMoney(List<Message> all) {
        if (!log.hasPrices()) {
            all.add(Message.of("replayNoPrices"));
            return;
        }
        OptionalDouble margin = basis().margin();
        all.add(
                margin.isPresent()
                        ? Message.of("replayMargin", margin.getAsDouble())
                        : Message.of("replayMarginAssumed", Setting.of("customers.margin")));
        double penalty = Statistics.mean(log.orders(), order -> worlds.get(0).penalty(order, 1));
        all.add(Message.of("replayPenalty", Math.round(penalty), Setting.of("customers.penalty")));
    }

    private void addFloor(List<Message> all, List<String> centresLeftOut) {
        if (!log.hasHours()) {
            DoubleSummaryStatistics loads = worlds.stream()
                    .mapToDouble(world -> Math.min(1, world.pace() * floor.busiestLoad))
                    .summaryStatistics();
            all.add(Message.of("replayNoHours", loads.getMin(), loads.getMax()));
        }
        if (!centresLeftOut.isEmpty()) {
            all.add(Message.of("replayCentresLeftOut", Reasons.someOf(centresLeftOut)));
        }
    }
}

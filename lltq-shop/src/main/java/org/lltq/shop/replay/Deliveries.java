package org.lltq.shop.replay;

import java.util.List;
import org.lltq.message.Message;
import org.lltq.message.refusal.Refusal;
import org.lltq.shop.floor.FloorEvent;
import org.lltq.shop.floor.Job;
import org.lltq.shop.forecast.ForecastTrainer;
import org.lltq.shop.forecast.ShippingHabit;
import org.lltq.shop.regression.Statistics;

/**
 * The deliveries that tell when an order was ready. In a shop that holds orders for their day, one on that day does not, and each
 * early one stands for those that were held.
 *
 * @param shareHeld of the orders that are ready in time
 */
record Deliveries(List<Job> telling, double shareHeld) {
    static Deliveries of(ShopLog log) {
        List<Job> all = log.orders().stream()
                .map(LoggedInquiry::job)
                .filter(job -> job.isDelivered()
                        && log.isJudged(job)
                        && job.trail().lastMove(FloorEvent.Kind.HOLD).isEmpty())
                .toList();
        if (log.learned.habit() == ShippingHabit.WHEN_READY) {
            return new Deliveries(all, 0);
        }
        int held = Statistics.count(all, Job::wentOutOnItsDay);
        int early = Statistics.count(all, Deliveries::isEarly);
        if (early < ForecastTrainer.FEWEST_DELIVERIES) {
            throw Refusal.of(Message.of("replayAllHeld", early, ForecastTrainer.FEWEST_DELIVERIES));
        }
        return new Deliveries(
                all.stream().filter(job -> !job.wentOutOnItsDay()).toList(), (double) held / (held + early));
    }

    private static boolean isEarly(Job job) {
        return job.times().done() < job.times().due();
    }

    double weight(Job job) {
        return isEarly(job) ? 1 / (1 - shareHeld) : 1;
    }
}

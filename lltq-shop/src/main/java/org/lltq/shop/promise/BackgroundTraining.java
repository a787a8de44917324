package org.lltq.shop.promise;

import java.time.LocalDate;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.lltq.shop.floor.JobIndex;
import org.lltq.shop.floor.KnownOrders;
import org.lltq.shop.forecast.ForecastTrainer;
import org.lltq.shop.forecast.LearnedShop;

/**
 * Keeps what an {@link OrderLedger} has learned in step with its orders. Learning takes too long for a request to wait for it in a
 * large book, so there the last model stands until the next is ready. All but {@link #catchUp} is called under the ledger's
 * lock.
 */
final class BackgroundTraining {
    /** A smaller book is learned from in a few hundredths of a second. */
    private static final int LARGE_BOOK = 2000;

    private final ForecastTrainer trainer;
    private final Object ledger;
    private final JobIndex jobs;
    private final Runnable onNewModel;
    private final Object oneAtATime = new Object();
    private @Nullable Executor background;
    private @Nullable LearnedShop learned;
    private boolean outdated;
    private boolean pinned;
    private boolean queued;

    /** The day through which a model is being trained; null if none is, or its orders have changed meanwhile. */
    private @Nullable LocalDate underWay;

    BackgroundTraining(ForecastTrainer trainer, Object ledger, JobIndex jobs, Runnable onNewModel) {
        this.trainer = trainer;
        this.ledger = ledger;
        this.jobs = jobs;
        this.onNewModel = onNewModel;
    }

    ForecastTrainer trainer() {
        return trainer;
    }

    /** Pins this model, and stops retraining. */
    void pin(LearnedShop model) {
        learned = model;
        pinned = true;
    }

    void inBackground(Executor executor, Optional<LearnedShop> earlier) {
        background = executor;
        earlier.ifPresent(model -> {
            learned = model;
            outdated = true;
        });
    }

    /** Marks the model as outdated if an order has changed on a day that it was trained on. */
    void notice(Predicate<LocalDate> unchangedThrough) {
        outdated |= learned != null && !unchangedThrough.test(learned.through());
        underWay = underWay != null && unchangedThrough.test(underWay) ? underWay : null;
    }

    LearnedShop on(LocalDate today) {
        Optional<LocalDate> unlearned = unlearned(today);
        LearnedShop last = learned;
        if (last != null && unlearned.isEmpty()) {
            return last;
        }
        if (last == null || background == null || jobs.all().size() < LARGE_BOOK) {
            last = trainer.learn(known(unlearned.orElseThrow()), ForecastTrainer.Scope.IN_WORK)
                    .shop();
            learned = last;
            outdated = false;
        } else if (!queued) {
            queued = true;
            background.execute(() -> catchUp(today));
        }
        return last;
    }

    /** Returns the day through which today's model should be trained; empty if it already is. */
    private Optional<LocalDate> unlearned(LocalDate today) {
        return pinned
                ? Optional.empty()
                : Optional.of(ForecastTrainer.cutoff(jobs.deliveryDays(), today))
                        .filter(cutoff -> learned == null
                                || outdated
                                || !learned.through().equals(cutoff));
    }

    KnownOrders known(LocalDate day) {
        return KnownOrders.on(
                day,
                jobs.reaching(day, ForecastTrainer.DELIVERIES_REPLAYED),
                trainer.setup().layout(),
                ForecastTrainer.DELIVERIES_REPLAYED);
    }

    void catchUp(LocalDate today) {
        synchronized (oneAtATime) {
            Optional<KnownOrders> orders;
            synchronized (ledger) {
                queued = false;
                orders = unlearned(today).map(this::known);
                underWay = orders.map(KnownOrders::day).orElse(null);
            }
            orders.map(known ->
                            trainer.learn(known, ForecastTrainer.Scope.IN_WORK).shop())
                    .ifPresent(model -> {
                        synchronized (ledger) {
                            learned = model;
                            outdated = underWay == null;
                            onNewModel.run();
                        }
                    });
        }
    }
}

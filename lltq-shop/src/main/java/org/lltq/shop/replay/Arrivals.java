package org.lltq.shop.replay;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.random.RandomGenerator;

/**
 * Makes the arrivals of a stretch from the log's inquiries, which come round again when the log runs out.
 *
 * <p>A logged inquiry keeps what is known of its luck: one that was won at a chance p has a luck under p, and one that was lost has
 * more. Today's way therefore wins today's orders, whichever win curve is true, and only other dates win others.
 *
 * <p>The log also lacks inquiries: those that were lost where losses went unrecorded, and those that a customer who had been let
 * down never sent. An inquiry that had a chance q of being logged stands for 1 / q, as in Horvitz and Thompson's estimator. The
 * unseen ones are like it, and come on the days around it.
 */
final class Arrivals {
    /** No inquiry stands for more than ten for either reason, since such small chances are mostly a guess. */
    private static final double LEAST_CHANCE = 0.1;

    /** Unseen inquiries come within so many days of the logged one, which keeps the seasons and adds no clusters. */
    private static final int NEAR_DAYS = 15;

    private static final Span ANY = new Span(0, 1);
    private static final Span BEYOND_THE_LOG = new Span(1, 1 + Variation.FIFTH);

    private final World world;
    private final List<LoggedInquiry> orders;
    private final int from;
    private final int to;
    private final RandomGenerator random;
    private final List<Arrival> made = new ArrayList<>();

    private record Span(double low, double high) {}

    private Arrivals(ShopLog log, World world, int from, int to, RandomGenerator random) {
        this.world = world;
        this.from = from;
        this.to = to;
        this.random = random;
        orders = log.orders();
    }

    /** Day 0 of the replay is the first of the log's period. */
    static Stretch between(int from, int to, ShopLog log, World world, RandomGenerator random) {
        Arrivals arrivals = new Arrivals(log, world, from, to, random);
        int lap = log.period.days();
        for (LoggedInquiry inquiry : log.inquiries) {
            for (int day = from + Math.floorMod(inquiry.day() - from, lap); day < to; day += lap) {
                arrivals.add(inquiry, day);
            }
        }
        Collections.shuffle(arrivals.made, new Random(random.nextLong()));
        arrivals.made.sort(Comparator.comparingInt(Arrival::day));
        return new Stretch(world, from, to, List.copyOf(arrivals.made));
    }

    private void add(LoggedInquiry inquiry, int day) {
        double wins =
                world.chanceOfWinning(inquiry, inquiry.lead(), inquiry.met().reputationDays());
        double asks = world.chanceOfAsking(inquiry.met().lateShare());
        Span lost = new Span(wins, 1);
        Span sent = new Span(0, asks);
        boolean won = inquiry.job().won();
        made.add(arrival(
                inquiry,
                day,
                won ? inquiry.daysToAnswer() : anyDaysToAnswer(),
                ANY,
                sent,
                won ? new Span(0, wins) : lost));

        double allSent = inquiry.lossesRecorded() ? 1 : 1 / Math.max(LEAST_CHANCE, wins);
        double all = allSent / Math.max(LEAST_CHANCE, asks);
        addUnseen(allSent - 1, inquiry, day, ANY, sent, lost);
        addUnseen(all - allSent, inquiry, day, ANY, new Span(asks, 1), ANY);
        addUnseen(Variation.FIFTH * all, inquiry, day, BEYOND_THE_LOG, ANY, ANY);
    }

    /** Adds so many on average. */
    private void addUnseen(double count, LoggedInquiry like, int near, Span presence, Span loyalty, Span luck) {
        for (int left = (int) (count + random.nextDouble()); left > 0; left--) {
            int day = from + Math.floorMod(near - from + random.nextInt(-NEAR_DAYS, NEAR_DAYS + 1), to - from);
            made.add(arrival(like, day, anyDaysToAnswer(), presence, loyalty, luck));
        }
    }

    /** A lost quote often only expires, so its own days say nothing of when it would have been won. */
    private int anyDaysToAnswer() {
        return orders.get(random.nextInt(orders.size())).daysToAnswer();
    }

    private Arrival arrival(LoggedInquiry like, int day, int daysToAnswer, Span presence, Span loyalty, Span luck) {
        Arrival.Shipping shipping = new Arrival.Shipping(
                world.delays().usual(like.job()), random.nextDouble(), random.nextDouble() < world.shareHeld());
        return new Arrival(like, day, daysToAnswer, within(presence), within(loyalty), within(luck), shipping);
    }

    private double within(Span span) {
        return span.low + (span.high - span.low) * random.nextDouble();
    }
}

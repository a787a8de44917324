package org.lltq.shop.replay;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.lltq.api.Scenario;
import org.lltq.api.Solution;
import org.lltq.shop.floor.FloorSimulation;
import org.lltq.shop.floor.Job;
import org.lltq.shop.floor.OrderDays;
import org.lltq.shop.floor.OrderTrail;
import org.lltq.shop.floor.Route;
import org.lltq.shop.floor.ShopLayout;
import org.lltq.shop.orders.Order;
import org.lltq.shop.orders.Outcome;
import org.lltq.shop.promise.ForwardDesk;

/**
 * One variation of the shop, played day by day. The orders go through a {@link FloorSimulation} at their real pace, and then meet
 * their {@link Delays}. The desk sees neither: as in a real shop, it hears only of quotes, answers and deliveries.
 */
final class ShopRun {
    private final Variation variation;
    private final ShopLayout layout;
    private final FloorSimulation floor;
    private final CustomerMemory memory;

    /** Empty where the shop quotes as it does today. */
    private final Optional<ForwardDesk> desk;

    private final NavigableMap<Integer, List<Deal>> answers = new TreeMap<>();
    private final NavigableMap<Integer, List<Deal>> deliveries = new TreeMap<>();
    private final List<Deal> onTheFloor = new ArrayList<>();
    private boolean byLltq;
    private long keys;
    private int today;

    /** A quote that was given, with the stretch's world and tally. */
    private record Deal(long key, Arrival arrival, int lead, Job.Source source, World world, Tally tally) {
        int answered() {
            return arrival.day() + arrival.daysToAnswer();
        }

        int due() {
            return arrival.day() + lead;
        }

        Order.Builder quote() {
            return arrival.like().request().toBuilder()
                    .requested(EvenCalendar.date(arrival.day()))
                    .promised(EvenCalendar.date(due()));
        }

        Order.Builder closed(Outcome outcome) {
            return quote().outcome(outcome).decided(EvenCalendar.date(answered()));
        }
    }

    /** The scenario has the variation applied. */
    ShopRun(Variation variation, Scenario scenario) {
        this.variation = variation;
        layout = new ShopLayout(scenario.shop().orElseThrow());
        floor = new FloorSimulation(layout);
        memory = new CustomerMemory(scenario);
        desk = variation.kind() == Variation.Kind.TODAY ? Optional.empty() : Optional.of(new ForwardDesk(scenario));
    }

    /** Lets the desk learn from all that has happened, and give the dates from now on. */
    void quoteBy(Solution solution) {
        desk.orElseThrow().learn(solution);
        byLltq = true;
    }

    /** Returns the tally of a stretch's quotes, which is complete once their orders have gone out. */
    Tally play(Stretch stretch, Runnable pulse) {
        Tally tally = new Tally();
        Deque<Arrival> coming = new ArrayDeque<>(stretch.arrivals());
        for (int day = stretch.from(); day < stretch.to(); day++) {
            pulse.run();
            begin(day);
            while (!coming.isEmpty() && coming.element().day() == day) {
                ask(coming.remove(), stretch.world(), tally);
            }
        }
        return tally;
    }

    /** Plays on without new inquiries, until every order has gone out. */
    void finish() {
        while (!answers.isEmpty() || !onTheFloor.isEmpty() || !deliveries.isEmpty()) {
            begin(today + 1);
        }
    }

    private void begin(int day) {
        today = day;
        floor.advanceTo(day);
        desk.ifPresent(own -> own.beginDay(EvenCalendar.date(day)));
        onTheFloor.stream().filter(deal -> !floor.holds(deal.key)).forEach(this::ship);
        onTheFloor.removeIf(deal -> !floor.holds(deal.key));
        // An order that was quicker than its hours has a day that has passed, and is booked back to it.
        while (!deliveries.isEmpty() && deliveries.firstKey() <= day) {
            Map.Entry<Integer, List<Deal>> gone = deliveries.pollFirstEntry();
            gone.getValue().forEach(deal -> deliver(deal, gone.getKey()));
        }
        answers.getOrDefault(day, List.of()).forEach(this::answer);
        answers.remove(day);
    }

    private void ask(Arrival arrival, World world, Tally tally) {
        LoggedInquiry like = arrival.like();
        double lateShare = memory.lateShare(like.request().customerName(), today);
        if (arrival.presence() >= variation.demand() || arrival.loyalty() >= world.chanceOfAsking(lateShare)) {
            return;
        }
        tally.asked();
        if (!byLltq || like.wished()) {
            give(new Deal(keys++, arrival, like.lead(), Job.Source.TRACKED, world, tally));
        } else {
            desk.orElseThrow()
                    .promise(like.request(), memory.reputationDays())
                    .ifPresent(date -> give(new Deal(
                            keys++, arrival, OrderDays.of(date) - today, Job.Source.QUOTED_HERE, world, tally)));
        }
    }

    private void give(Deal deal) {
        if (deal.answered() == today) {
            answer(deal);
        } else {
            tell(deal, deal.quote());
            answers.computeIfAbsent(deal.answered(), day -> new ArrayList<>()).add(deal);
        }
    }

    private void answer(Deal deal) {
        LoggedInquiry like = deal.arrival.like();
        boolean won = deal.arrival.luck() < deal.world.chanceOfWinning(like, deal.lead, memory.reputationDays());
        tell(deal, deal.closed(won ? Outcome.WON : Outcome.LOST));
        if (won) {
            deal.tally.won(like, deal.lead);
            Job job = Job.of(
                    layout,
                    deal.key,
                    OrderTrail.ofRow(deal.key),
                    deal.closed(Outcome.WON).build(),
                    Job.Source.UNTRACKED);
            floor.join(job.withRoute(realRoute(deal)));
            onTheFloor.add(deal);
        }
    }

    private static Route realRoute(Deal deal) {
        return deal.arrival.like().route().times(deal.world.pace());
    }

    private void ship(Deal deal) {
        Arrival.Shipping shipping = deal.arrival.shipping();
        double queued = today - deal.answered() - Delays.ownDays(realRoute(deal), layout);
        double delay = shipping.usualDelay() + deal.world.delays().beyondUsual(queued, shipping.luck());
        int ready = Math.max(deal.answered(), today + (int) Math.round(delay));
        deliveries
                .computeIfAbsent(shipping.held() ? Math.max(ready, deal.due()) : ready, day -> new ArrayList<>())
                .add(deal);
    }

    private void deliver(Deal deal, int day) {
        int daysLate = Math.max(0, day - deal.due());
        LoggedInquiry like = deal.arrival.like();
        deal.tally.delivered(daysLate, deal.world.penalty(like, daysLate));
        memory.delivered(like.request().customerName(), today, daysLate);
        tell(deal, deal.closed(Outcome.WON).delivered(EvenCalendar.date(day)));
    }

    private void tell(Deal deal, Order.Builder order) {
        desk.ifPresent(own -> own.put(deal.key, order.build(), deal.source));
    }
}

package org.lltq.shop;

import static org.lltq.shop.SyntheticShop.date;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToIntFunction;
import org.lltq.api.Shop;
import org.lltq.api.WorkCentre;
import org.lltq.api.Workflow;
import org.lltq.shop.orders.Inquiry;
import org.lltq.shop.orders.Operation;
import org.lltq.shop.orders.Order;
import org.lltq.shop.orders.OrderLog;
import org.lltq.shop.orders.Outcome;

/**
 * An invented shop that shares no code with the floor's replay, so that tests have a truth to compare with. Estimates
 * err, customers take days to answer, and they learn of lateness at delivery.
 */
public final class SyntheticShop {
    public static final LocalDate FIRST_DAY = LocalDate.of(2024, 1, 1);

    /** A centre, how often orders visit it, and their mean hours there. */
    public record Station(WorkCentre centre, double visits, double meanHours) {}

    /** A class of customers; its chance of ordering at a clean record is a function of the days quoted. */
    public record Buyer(String name, double rate, DoubleUnaryOperator patience, double lossPerLateDay) {}

    public record Spec(
            List<Station> stations,
            List<Buyer> buyers,
            Workflow.Dispatch dispatch,
            boolean anyOrder,
            double inquiriesPerDay,
            double overrun,
            double error,
            double daysToAnswer) {
        public Shop shop() {
            return Shop.of(1, 8)
                    .withWorkflow(Workflow.PLAIN.withWorkCentres(
                            stations.stream().map(Station::centre).toList(), dispatch));
        }
    }

    /** One inquiry, and what became of it. */
    public final class Deal {
        public final int id = deals.size();
        public final int day = today;
        public final Buyer buyer = spec.buyers.get(random.nextInt(spec.buyers.size()));
        public final List<Operation> route = new ArrayList<>();
        public final double whim = random.nextGaussian();
        public int lead;
        public int delivered = -1;
        public Outcome outcome = Outcome.OPEN;

        private final int answered = today + (int) (random.nextExponential() * spec.daysToAnswer + 0.5);
        private final double luck = random.nextDouble();
        private final List<Station> visited = new ArrayList<>();
        private final List<Double> days = new ArrayList<>();
        private int step;
        private double time;

        private Deal() {
            spec.stations.stream()
                    .filter(station -> random.nextDouble() < station.visits)
                    .forEach(visited::add);
            if (visited.stream().allMatch(station -> station.centre.isOutside())) {
                visited.add(0, spec.stations.get(0));
            }
            if (spec.anyOrder) {
                Collections.shuffle(visited, random);
            }
            for (Station station : visited) {
                WorkCentre centre = station.centre;
                double hours = centre.isOutside() ? 0 : drawHours(station);
                route.add(new Operation(centre.name(), hours));
                days.add(Math.exp(spec.error * random.nextGaussian() - spec.error * spec.error / 2)
                        * (centre.isOutside() ? centre.outsideDays() : hours * spec.overrun / centre.hoursPerDay()));
            }
        }

        private double drawHours(Station station) {
            double twice = (random.nextExponential() + random.nextExponential()) * station.meanHours;
            return Math.max(0.5, Math.rint(twice) / 2);
        }

        public double hours() {
            return route.stream().mapToDouble(Operation::hours).sum();
        }

        public int daysLate() {
            return Math.max(0, (delivered < 0 ? today : delivered) - day - lead);
        }

        public Inquiry inquiry() {
            return Inquiry.of(route.toArray(Operation[]::new))
                    .withCustomer(buyer.name)
                    .withPrice(hours() * buyer.rate);
        }

        public Order order() {
            return Order.builder()
                    .id("" + id)
                    .customer(buyer.name)
                    .route(route)
                    .outcome(outcome)
                    .requested(date(day))
                    .promised(date(day + lead))
                    .decided(outcome == Outcome.OPEN ? null : date(answered))
                    .delivered(delivered < 0 ? null : date(delivered))
                    .price(hours() * buyer.rate)
                    .build();
        }
    }

    public final List<Deal> deals = new ArrayList<>();

    /** Hears of each quote, answer and delivery. */
    public Consumer<Deal> listener = deal -> {};

    private final Spec spec;
    private final Random random;
    private final Map<Station, List<Deal>> queues = new HashMap<>();
    private final List<Deal> working = new ArrayList<>();
    private final List<Deal> undecided = new ArrayList<>();
    private int today = -1;
    private double nextInquiry;
    private double reputation;

    public SyntheticShop(Spec spec, long seed) {
        this.spec = spec;
        random = new Random(new SplittableRandom(seed).nextLong());
        spec.stations.forEach(station -> queues.put(station, new ArrayList<>()));
    }

    public static LocalDate date(int workingDay) {
        return FIRST_DAY.plusDays(workingDay / 5 * 7L + workingDay % 5);
    }

    /** Quotes a usual lead time, more for a large order, as the mood takes the planner. */
    public static ToIntFunction<Deal> habit(double days) {
        return deal -> (int) Math.max(1, Math.round((days + deal.hours() / 8) * Math.exp(0.35 * deal.whim)));
    }

    public OrderLog log() {
        return new OrderLog(deals.stream().map(Deal::order).toList(), true, true);
    }

    /** Runs the shop for so many days. The {@code quoter} gives the working days to promise. */
    public SyntheticShop run(ToIntFunction<Deal> quoter, int days) {
        for (int i = 0; i < days; i++) {
            today++;
            work();
            answer();
            for (; nextInquiry < today + 1; nextInquiry += random.nextExponential() / spec.inquiriesPerDay) {
                Deal deal = new Deal();
                deals.add(deal);
                deal.lead = quoter.applyAsInt(deal);
                undecided.add(deal);
                listener.accept(deal);
                answer();
            }
        }
        return this;
    }

    private void answer() {
        for (Deal deal :
                undecided.stream().filter(each -> each.answered == today).toList()) {
            undecided.remove(deal);
            boolean won = deal.luck
                    < deal.buyer.patience.applyAsDouble(deal.lead) * Math.exp(-deal.buyer.lossPerLateDay * reputation);
            deal.outcome = won ? Outcome.WON : Outcome.LOST;
            if (won) {
                arrive(deal, today);
            }
            listener.accept(deal);
        }
    }

    private void arrive(Deal deal, double now) {
        queues.get(deal.visited.get(deal.step)).add(deal);
        start(deal.visited.get(deal.step), now);
    }

    private void start(Station station, double now) {
        List<Deal> queue = queues.get(station);
        long busy = working.stream()
                .filter(deal -> deal.visited.get(deal.step) == station)
                .count();
        if (!queue.isEmpty() && (station.centre.isOutside() || busy < station.centre.machines())) {
            Deal next = spec.dispatch == Workflow.Dispatch.FIRST_COME
                    ? queue.get(0)
                    : Collections.min(queue, Comparator.comparingInt(deal -> deal.day + deal.lead));
            queue.remove(next);
            next.time = now + next.days.get(next.step);
            working.add(next);
        }
    }

    private void work() {
        while (!working.isEmpty()) {
            Deal deal = Collections.min(working, Comparator.comparingDouble(each -> each.time));
            if (deal.time > today + 1e-9) {
                return;
            }
            working.remove(deal);
            Station left = deal.visited.get(deal.step);
            double now = deal.time;
            deal.step++;
            start(left, now);
            if (deal.step < deal.route.size()) {
                arrive(deal, now);
            } else {
                deal.delivered = today;
                reputation += 0.1 * (deal.daysLate() - reputation);
                listener.accept(deal);
            }
        }
    }
}

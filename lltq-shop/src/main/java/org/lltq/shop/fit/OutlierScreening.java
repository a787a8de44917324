package org.lltq.shop.fit;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.lltq.api.Shop;
import org.lltq.message.Message;
import org.lltq.message.Setting;
import org.lltq.shop.floor.Job;
import org.lltq.shop.floor.OutlierBounds;
import org.lltq.shop.floor.ShopLayout;
import org.lltq.shop.forecast.WorkEstimator;
import org.lltq.shop.orders.Operation;
import org.lltq.shop.orders.Order;
import org.lltq.shop.orders.OrderLog;
import org.lltq.shop.promise.Reasons;
import org.lltq.shop.regression.Statistics;

/**
 * Finds the rows of a log that a wrong cell has made outliers, names them, and takes the suspect figure
 * out of the fit. The row itself still counts, as won or lost.
 */
public final class OutlierScreening {
    /** A size or a price is suspect at this many times the {@link OutlierBounds}, since real ones vary more than dates do. */
    private static final double AMOUNT_FACTOR = 2;
    /** The first or last few requests are strays if a gap of this many working days, and of this share of the span, parts them from the rest. */
    private static final int STRAY_DAYS = 60;

    private static final double STRAY_SHARE = 0.1;
    private static final int FEWEST_TO_JUDGE = 20;

    /** The jobs without the strays, and with a suspect size, price or lead time taken out. */
    final List<Job> jobs = new ArrayList<>();
    /** The last day on which anything credible happened. */
    final LocalDate lastDay;

    final OutlierBounds bounds;
    private final double now;
    private final Map<Fault, List<Order>> suspects = new EnumMap<>(Fault.class);

    private enum Fault {
        REQUESTED("suspectRequest"),
        PROMISED("suspectPromise"),
        DELIVERED("suspectDelivery"),
        UNDELIVERED("suspectUndelivered"),
        SIZE("suspectSize"),
        NO_SIZE("suspectNoSize"),
        PRICE("suspectPrice");

        final String code;

        Fault(String code) {
            this.code = code;
        }
    }

    /** A layout that gives the log's median size to an order without one. */
    final ShopLayout layout;

    OutlierScreening(Shop shop, OrderLog log) {
        double[] sizes = log.orders().stream()
                .mapToDouble(Order::hours)
                .filter(hours -> hours > 0)
                .sorted()
                .toArray();
        layout = new ShopLayout(shop, Statistics.nearestRank(sizes, 0.5));
        List<Job> dated = withoutStrays(Job.of(layout, log));
        bounds = OutlierBounds.of(dated);
        int last = dated.stream()
                .mapToInt(job -> !job.isDelivered() || isFar(job, job.times().done())
                        ? job.days().requested()
                        : job.days().delivered())
                .max()
                .orElse(0);
        lastDay = LocalDate.ofEpochDay(last);
        now = layout.time(lastDay);
        double longestLead =
                Math.max(bounds.flowDays(), OutlierBounds.of(dated.stream().mapToDouble(Job::leadDays)));
        double largest = AMOUNT_FACTOR
                * OutlierBounds.of(dated.stream().mapToDouble(job -> job.route().hours()));
        double dearest = AMOUNT_FACTOR * OutlierBounds.of(dated.stream().mapToDouble(OutlierScreening::rate));
        double cheapest = 1 / AMOUNT_FACTOR / OutlierBounds.of(dated.stream().mapToDouble(job -> 1 / rate(job)));
        boolean sized = WorkEstimator.hasHours(log.orders());
        for (Job job : dated) {
            Order.Builder cleaned = job.order().toBuilder();
            boolean changed = false;
            if (flag(job.leadDays() > longestLead, Fault.PROMISED, job)) {
                changed = true;
                cleaned.promised(null).leadDays(Double.NaN);
            }
            if (flag(job.route().hours() > largest && !tookItsTime(job), Fault.SIZE, job)) {
                changed = true;
                cleaned.route(List.of());
            } else if (flag(rate(job) > dearest || rate(job) < cheapest, Fault.PRICE, job)) {
                changed = true;
                cleaned.price(Double.NaN);
            }
            flag(job.won() && job.order().hours() == 0 && job.route().hours() > 0 && sized, Fault.NO_SIZE, job);
            flag(isSuspect(job), job.isDelivered() ? Fault.DELIVERED : Fault.UNDELIVERED, job);
            jobs.add(changed ? Job.of(layout, job.key(), job.trail(), cleaned.build(), job.source()) : job);
        }
    }

    /** Names the suspect rows of a history, for someone about to quote from it. */
    public static List<Message> warnings(OrderLog log, Shop shop) {
        return new OutlierScreening(shop, log).findings(false);
    }

    private List<Job> withoutStrays(List<Job> all) {
        int few = all.size() < FEWEST_TO_JUDGE ? 0 : Math.max(2, all.size() / 200);
        int from = 0;
        int to = all.size();
        for (int i = 1; i <= few; i++) {
            double span = all.get(all.size() - 1 - few).times().start()
                    - all.get(few).times().start();
            double gap = Math.max(STRAY_DAYS, STRAY_SHARE * span);
            from = gapBefore(all, i) > gap ? i : from;
            to = gapBefore(all, all.size() - i) > gap ? all.size() - i : to;
        }
        Stream.concat(all.subList(0, from).stream(), all.subList(to, all.size()).stream())
                .forEach(job -> flag(true, Fault.REQUESTED, job));
        return all.subList(from, to);
    }

    private static double gapBefore(List<Job> jobs, int at) {
        return jobs.get(at).times().start() - jobs.get(at - 1).times().start();
    }

    /** Returns the price for each hour; NaN unless both are known. */
    private static double rate(Job job) {
        double price = job.order().price().orElse(0);
        return price > 0 && job.order().hours() > 0 ? price / job.route().hours() : Double.NaN;
    }

    /** A huge order is real if it was in the shop for about as long as its hours need. */
    private boolean tookItsTime(Job job) {
        return job.isDelivered()
                && 2.0 * job.times().taken() * layout.shop().hoursPerDay()
                        >= job.route().hours();
    }

    private boolean isFar(Job job, double time) {
        return bounds.excludes(job, time) || job.latenessAt(time) > bounds.lateDays();
    }

    /** Tells whether a won order's delivery, or its lack of one, is not to be believed. */
    boolean isSuspect(Job job) {
        return job.won()
                && job.tracked()
                && isFar(job, job.isDelivered() ? job.times().done() : now);
    }

    private boolean flag(boolean holds, Fault fault, Job job) {
        if (holds) {
            suspects.computeIfAbsent(fault, key -> new ArrayList<>()).add(job.order());
        }
        return holds;
    }

    /** Returns a message for each kind of fault. */
    List<Message> findings(boolean fitting) {
        List<Message> findings = new ArrayList<>();
        suspects.forEach((fault, orders) -> findings.add(Message.of(
                "suspectRows",
                orders.size() == 1 ? Message.of("suspectOneRow") : Message.of("suspectEachRow", orders.size()),
                Reasons.names(orders),
                Message.of(fault.code),
                fitting && fault != Fault.NO_SIZE ? Message.of("suspectLeftOut") : "")));
        List<String> unknown = jobs.stream()
                .flatMap(job -> job.order().route().stream())
                .map(Operation::workCentre)
                .filter(name -> layout.indexOf(name) < 0 && !name.isEmpty())
                .distinct()
                .limit(FEWEST_TO_JUDGE)
                .toList();
        if (!unknown.isEmpty()) {
            findings.add(Message.of("unknownCentres", new Message.Names(unknown), Setting.WORK_CENTRES));
        }
        return findings;
    }
}

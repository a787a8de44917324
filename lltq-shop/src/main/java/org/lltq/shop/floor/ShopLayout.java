package org.lltq.shop.floor;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.lltq.api.Shop;
import org.lltq.api.WorkCentre;
import org.lltq.api.Workflow;
import org.lltq.message.Message;
import org.lltq.message.refusal.Refusal;
import org.lltq.shop.orders.Operation;

/** A shop's centres by index, and how fast each gets through estimated hours. A shop that lists none is one machine. */
public final class ShopLayout {

    /** Times past this many days skip the calendar, since a mistyped size could run off its end. */
    static final double LATEST = 1e7;

    private final Shop shop;
    private final List<WorkCentre> centres;
    private final Map<String, Integer> byName = new HashMap<>();
    private final double capacity;
    private final double usualHours;
    private final WorkTimeline timeline;
    private final Shop customersCalendar;
    final Disruptions disruptions;
    /** By centre: one machine's calendar, where days differ. */
    private final List<Shop> calendars;

    /** The shop whose machines these are. */
    final Shop worked;

    /** The last epoch day on which the shop had these machines. */
    final int lastDay;

    /** The layouts of earlier times, by their last day. */
    private final NavigableMap<Integer, ShopLayout> eras = new TreeMap<>();

    public ShopLayout(Shop shop) {
        this(shop, 0);
    }

    /** An order without any size is taken to have {@code usualHours}. */
    public ShopLayout(Shop shop, double usualHours) {
        this(shop, usualHours, shop, OrderDays.NEVER);
    }

    /** Lays out a shop with its past. Each past day is as long as it was then. */
    ShopLayout(Shop present, double usualHours, CapacityHistory history) {
        this(history.calendar(present), usualHours);
        for (CapacityHistory.Era era : history.eras()) {
            int through = OrderDays.of(era.through());
            eras.putIfAbsent(through, new ShopLayout(shop, usualHours, history.during(era, present), through));
        }
    }

    /** Takes the machines and their hours from {@code worked}, as far as it has the same centres. */
    private ShopLayout(Shop shop, double usualHours, Shop worked, int lastDay) {
        this.worked = worked;
        this.lastDay = lastDay;
        this.usualHours = usualHours;
        this.shop = shop;
        centres = listsCentres()
                ? shop.workflow().workCentres().stream()
                        .map(centre -> centre.isOutside()
                                ? centre
                                : machinesAt(worked, centre.name()).orElse(centre))
                        .toList()
                : List.of(WorkCentre.of("shop", 1, worked.hoursPerDay()));
        for (int centre = 0; centre < centres.size(); centre++) {
            byName.put(key(centres.get(centre).name()), centre);
        }
        capacity = IntStream.range(0, size()).mapToDouble(this::capacity).sum();
        timeline = new WorkTimeline(shop);
        customersCalendar = CustomersCalendar.of(shop);
        disruptions = new Disruptions(centres, worked.workingHours().exceptions(), timeline);
        boolean even = timeline.isEven() && WorkTimeline.isEven(worked);
        calendars = centres.stream()
                .map(centre -> even || centre.isOutside()
                        ? shop
                        : !listsCentres()
                                ? worked
                                : (machinesAt(worked, centre.name()).isPresent() ? worked : shop)
                                        .forMachineAt(centre.name()))
                .toList();
    }

    /** Returns the same centres and time, with the machines that the shop had on an epoch day. */
    ShopLayout on(int day) {
        Map.Entry<Integer, ShopLayout> era = eras.ceilingEntry(day);
        return era == null ? this : era.getValue();
    }

    private static Optional<WorkCentre> machinesAt(Shop shop, String name) {
        return shop.workflow().workCentres().stream()
                .filter(centre -> !centre.isOutside() && centre.name().equalsIgnoreCase(name))
                .findFirst();
    }

    private static String key(String name) {
        return name.toLowerCase(Locale.ROOT);
    }

    public ShopLayout withOverrun(double overrun) {
        return new ShopLayout(shop.withWorkflow(shop.workflow().withOverrun(overrun)), usualHours);
    }

    public Shop shop() {
        return shop;
    }

    public boolean listsCentres() {
        return !shop.workflow().workCentres().isEmpty();
    }

    public boolean byDueDate() {
        return shop.workflow().dispatch() == Workflow.Dispatch.DUE_DATE;
    }

    public int size() {
        return centres.size();
    }

    public WorkCentre centre(int index) {
        return centres.get(index);
    }

    /** Returns the hours that all of a centre's machines work on a usual day. */
    public double capacity(int centre) {
        return centre(centre).machines() * centre(centre).hoursPerDay();
    }

    double shareOfCapacity(int centre) {
        return capacity(centre) / capacity;
    }

    /** Returns the working days from one date to another in ordinary time, in which customers wait. */
    public double customersDays(LocalDate from, LocalDate to) {
        return customersCalendar.daysWorkedBetween(from, to);
    }

    public WorkTimeline timeline() {
        return timeline;
    }

    public double time(LocalDate date) {
        return timeline.time(date);
    }

    /** Returns the hours of an order of which nothing is known. */
    public double usualHours() {
        return usualHours;
    }

    /** Returns when a step of a route ends that starts at {@code start}, with so many hours left. */
    public double finish(Route route, int step, double start, double hours) {
        double end = finish(route.centre(step), start, hours) + route.outsideDays(step);
        return end + disruptions.daysLate(route.centre(step), start, end);
    }

    /** Returns the working days that a step takes as a rule: on usual days, or with its outside centre's usual time. */
    public double usualDays(Route route, int step) {
        WorkCentre at = centre(route.centre(step));
        return route.isWait(step)
                ? at.outsideDays()
                : route.hours(step) * shop.workflow().overrun() / at.hoursPerDay();
    }

    /** Returns when a machine that starts at {@code start} has got through so many estimated hours. */
    double finish(int centre, double start, double hours) {
        if (hours == 0) {
            return start;
        }
        double days = hours * shop.workflow().overrun() / centre(centre).hoursPerDay();
        Shop machine = calendars.get(centre);
        return machine == shop || start + days > LATEST
                ? start + days
                : Math.max(start, timeline.whenWorked(machine, timeline.worked(machine, start) + days));
    }

    /** Returns the estimated hours that one machine gets through between two moments. */
    public double hoursBetween(int centre, double from, double to) {
        Shop machine = calendars.get(centre);
        double days = machine == shop || to > LATEST
                ? to - from
                : timeline.worked(machine, to) - timeline.worked(machine, from);
        return Math.max(0, days)
                * centre(centre).hoursPerDay()
                / shop.workflow().overrun();
    }

    /** Returns the estimated hours that all of a centre's running machines get through between two moments. */
    public double capacityBetween(int centre, double from, double to) {
        double sum = 0;
        for (double time = from; time < to; time = disruptions.nextChange(time)) {
            sum += disruptions.machines(centre, time)
                    * hoursBetween(centre, time, Math.min(to, disruptions.nextChange(time)));
        }
        return sum;
    }

    /** Returns the moment by which a centre has worked its hours through a date. That is later than the date's own after overtime on a closed day. */
    public double endOf(int centre, LocalDate date) {
        Shop machine = calendars.get(centre);
        return machine == shop ? time(date) : Math.max(time(date), timeline.whenWorkedThrough(machine, date));
    }

    /** Returns the first day after a date on which any machine works. */
    public LocalDate nextDayWorked(LocalDate date) {
        return calendars.stream()
                .map(machine -> machine.plusWorkingDays(date, 1))
                .reduce(shop.plusWorkingDays(date, 1), (one, other) -> one.isBefore(other) ? one : other);
    }

    /** Returns the centre of this name, or −1. */
    public int indexOf(String name) {
        return listsCentres() ? byName.getOrDefault(key(name), -1) : 0;
    }

    /** Returns the centre of a name, and refuses an unknown one. Use it for input that the user can still correct. */
    public int require(String name) {
        int centre = indexOf(name);
        if (centre < 0) {
            throw Refusal.of(
                    "workCentre",
                    Message.of(
                            "centreNotInShop",
                            name,
                            centres.stream().map(WorkCentre::name).toList()));
        }
        return centre;
    }

    /** Refuses work that a person has just given, if it has an unknown centre or no size. */
    public void check(List<Operation> operations) {
        check(operations, false);
    }

    /** With {@code mayLackHours}, a route may name its centres and leave all their hours to be estimated. */
    public void check(List<Operation> operations, boolean mayLackHours) {
        boolean estimated = mayLackHours
                && operations.stream()
                        .allMatch(
                                step -> step.hours() == 0 && !step.workCentre().isEmpty());
        for (Operation operation : operations) {
            boolean outside = !operation.workCentre().isEmpty()
                    && centre(require(operation.workCentre())).isOutside();
            if (operation.outsideDays().isPresent() && !outside) {
                throw Refusal.of("workCentre", Message.of("stepIsNotOutside", operation.workCentre()));
            }
            if (operation.hours() == 0 && !outside && !estimated) {
                throw Refusal.of(
                        "size",
                        operation.workCentre().isEmpty()
                                ? Message.of("orderSizeZero")
                                : Message.of("operationWithoutSize", operation.workCentre()));
            }
        }
    }

    public static List<Operation> ofLine(List<Operation> route, int line) {
        return route.stream().filter(step -> step.line() == line).toList();
    }
}

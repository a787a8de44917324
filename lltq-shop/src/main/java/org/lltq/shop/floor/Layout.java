package org.lltq.shop.floor;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lltq.api.InvalidInputException;
import org.lltq.api.Shop;
import org.lltq.api.WorkCentre;
import org.lltq.api.Workflow;
import org.lltq.shop.orders.Operation;

/** A shop's centres by index, and how fast each gets through estimated hours. A shop that lists none is one machine. */
public final class Layout {
    private static final LocalDate ORIGIN = LocalDate.ofEpochDay(0);
    private static final int[] ONLY_CENTRE = {0};

    private final Shop shop;
    private final List<WorkCentre> centres;
    private final Map<String, Integer> byName = new HashMap<>();
    private final double capacity;

    public Layout(Shop shop) {
        this.shop = shop;
        centres =
                listsCentres() ? shop.workflow().workCentres() : List.of(WorkCentre.of("shop", 1, shop.hoursPerDay()));
        for (int centre = 0; centre < centres.size(); centre++) {
            byName.put(key(centres.get(centre).name()), centre);
        }
        capacity = IntStream.range(0, size()).mapToDouble(this::capacity).sum();
    }

    private static String key(String name) {
        return name.toLowerCase(Locale.ROOT);
    }

    public Layout withOverrun(double overrun) {
        return new Layout(shop.withWorkflow(shop.workflow().withOverrun(overrun)));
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

    /** Returns the time at the end of a date; a closed day has that of the working day before it. */
    public int time(LocalDate date) {
        return shop.workingDaysBetween(ORIGIN, date);
    }

    /** Returns the working days that an operation takes, once it has a machine. */
    public double duration(int centre, double hours) {
        WorkCentre at = centre(centre);
        return at.isOutside() ? at.outsideDays() : hours * shop.workflow().overrun() / at.hoursPerDay();
    }

    /** Returns the centre of this name, or −1. */
    public int indexOf(String name) {
        return listsCentres() ? byName.getOrDefault(key(name), -1) : 0;
    }

    /** Returns the centre of a name that a person has just given, and can therefore correct. */
    public int require(String name) {
        int centre = indexOf(name);
        if (centre < 0) {
            throw new InvalidInputException(
                    "workCentre",
                    "unknown work centre '" + name + "'; use one of: "
                            + centres.stream().map(WorkCentre::name).collect(Collectors.joining(", ")));
        }
        return centre;
    }

    /** Work at no known centre visits every centre with machines, in proportion to their capacity. */
    public Route route(List<Operation> operations) {
        double unplaced = 0;
        int[] visited = new int[operations.size() + size()];
        double[] hours = new double[visited.length];
        int steps = 0;
        for (Operation operation : operations) {
            int centre = listsCentres() ? indexOf(operation.workCentre()) : -1;
            if (centre < 0) {
                unplaced += operation.hours();
            } else {
                visited[steps] = centre;
                hours[steps++] = centre(centre).isOutside() ? 0 : operation.hours();
            }
        }
        if (!listsCentres()) {
            return new Route(ONLY_CENTRE, new double[] {unplaced});
        }
        for (int centre = 0; centre < size() && unplaced > 0; centre++) {
            if (!centre(centre).isOutside()) {
                visited[steps] = centre;
                hours[steps++] = unplaced * shareOfCapacity(centre);
            }
        }
        return new Route(Arrays.copyOf(visited, steps), Arrays.copyOf(hours, steps));
    }
}

package org.lltq.shop.floor;

import java.util.Arrays;
import java.util.List;

/** An order's operations as indexes of a {@link ShopLayout}'s centres. Never written once made. */
public final class Route {
    /** The material is at hand. */
    public static final double AT_ONCE = Double.NEGATIVE_INFINITY;

    static final Route NONE = new Route(new int[0], new double[0], new double[0], AT_ONCE, 0);

    /** Every order of a shop without centres has these, so sharing them saves a large log a tenth of its memory. */
    private static final int[] FIRST_CENTRE = {0};

    private static final double[] NOT_OUTSIDE = {0};

    final int[] centres;
    final double[] hours;
    private final double[] outsideDays;
    private final double materialTime;
    private final double materialDays;

    /** The routes of the order's lines; empty for an order of one line. */
    private final List<Route> lines;

    Route(int[] centres, double[] hours, double[] outsideDays, double materialTime, double materialDays) {
        boolean plain = centres.length == 1 && centres[0] == 0 && outsideDays[0] == 0;
        this.centres = plain ? FIRST_CENTRE : centres;
        this.hours = hours;
        this.outsideDays = plain ? NOT_OUTSIDE : outsideDays;
        this.materialTime = materialTime;
        this.materialDays = materialDays;
        lines = List.of();
    }

    private Route(List<Route> lines) {
        centres =
                lines.stream().flatMapToInt(line -> Arrays.stream(line.centres)).toArray();
        hours = lines.stream()
                .flatMapToDouble(line -> Arrays.stream(line.hours))
                .toArray();
        outsideDays = lines.stream()
                .flatMapToDouble(line -> Arrays.stream(line.outsideDays))
                .toArray();
        materialTime = lines.stream().mapToDouble(Route::materialTime).min().orElseThrow();
        materialDays = lines.stream().mapToDouble(Route::materialDays).max().orElseThrow();
        this.lines = List.copyOf(lines);
    }

    /** Returns lines that are made side by side. Its steps are theirs, one line after the other. */
    static Route sideBySide(List<Route> lines) {
        return lines.size() == 1 ? lines.get(0) : new Route(lines);
    }

    /** Returns the lines, each a chain of steps. Most routes are one. */
    public List<Route> lines() {
        return lines.isEmpty() ? List.of(this) : lines;
    }

    /** Returns one operation on a machine. */
    static Route at(int centre, double hours) {
        return new Route(new int[] {centre}, new double[] {hours}, new double[1], AT_ONCE, 0);
    }

    /** Tells whether any line waits for material. */
    public boolean awaitsMaterial() {
        return lines().stream().anyMatch(line -> line.materialTime > AT_ONCE || line.materialDays > 0);
    }

    /** Returns the same work with all its material at hand. */
    public Route atOnce() {
        return sideBySide(
                lines().stream().map(line -> line.withMaterialOf(NONE)).toList());
    }

    /** Returns the same steps with their hours multiplied. */
    public Route times(double factor) {
        return sideBySide(lines().stream()
                .map(line -> new Route(
                        line.centres,
                        Arrays.stream(line.hours).map(each -> factor * each).toArray(),
                        line.outsideDays,
                        line.materialTime,
                        line.materialDays))
                .toList());
    }

    Route withMaterialOf(Route other) {
        return new Route(centres, hours, outsideDays, other.materialTime, other.materialDays);
    }

    /** Returns a line whose material was ordered at a time. */
    Route orderedAt(double time) {
        return materialDays == 0
                ? this
                : new Route(centres, hours, outsideDays, Math.max(materialTime, time + materialDays), 0);
    }

    /** Returns some of the steps, in the order given. */
    Route only(int[] steps) {
        return new Route(
                Arrays.stream(steps).map(this::centre).toArray(),
                Arrays.stream(steps).mapToDouble(this::hours).toArray(),
                Arrays.stream(steps).mapToDouble(this::outsideDays).toArray(),
                materialTime,
                materialDays);
    }

    public int steps() {
        return centres.length;
    }

    public int centre(int step) {
        return centres[step];
    }

    /** Returns a step's estimated hours on a machine; 0 outside. */
    public double hours(int step) {
        return hours[step];
    }

    /** Returns the working days that a step takes outside the shop; 0 on a machine. */
    public double outsideDays(int step) {
        return outsideDays[step];
    }

    /** Tells whether a step needs no machine time, and so only lasts its own days, whatever happens to the machines. */
    boolean isWait(int step) {
        return hours[step] == 0;
    }

    /** Returns the time before which no work starts. */
    public double materialTime() {
        return materialTime;
    }

    /** Returns the working days from the order until its work can start. */
    public double materialDays() {
        return materialDays;
    }

    public double hours() {
        double sum = 0;
        for (double each : hours) {
            sum += each;
        }
        return sum;
    }
}

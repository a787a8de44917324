package org.lltq.shop.floor;

import java.util.Arrays;

/** An order's operations as indexes of a {@link ShopLayout}'s centres. Never written once made. */
public final class Route {
    /** The material is at hand. */
    public static final double AT_ONCE = Double.NEGATIVE_INFINITY;

    static final Route NONE = new Route(new int[0], new double[0], new double[0], AT_ONCE);

    final int[] centres;
    final double[] hours;
    private final double[] outsideDays;
    private final double materialTime;

    Route(int[] centres, double[] hours, double[] outsideDays, double materialTime) {
        this.centres = centres;
        this.hours = hours;
        this.outsideDays = outsideDays;
        this.materialTime = materialTime;
    }

    /** Returns one operation on a machine. */
    static Route at(int centre, double hours) {
        return new Route(new int[] {centre}, new double[] {hours}, new double[1], AT_ONCE);
    }

    /** Returns the same steps, of which none starts before a time. */
    Route startingAt(double time) {
        return new Route(centres, hours, outsideDays, time);
    }

    /** Returns some of the steps, in the order given. */
    Route only(int[] steps) {
        return new Route(
                Arrays.stream(steps).map(this::centre).toArray(),
                Arrays.stream(steps).mapToDouble(this::hours).toArray(),
                Arrays.stream(steps).mapToDouble(this::outsideDays).toArray(),
                materialTime);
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

    /** Returns the time before which no work starts. */
    public double materialTime() {
        return materialTime;
    }

    public double hours() {
        double sum = 0;
        for (double each : hours) {
            sum += each;
        }
        return sum;
    }
}

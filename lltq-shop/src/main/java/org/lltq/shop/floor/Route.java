package org.lltq.shop.floor;

/** An order's operations as indexes of a {@link Layout}'s centres, and estimated hours. Never written once made. */
public final class Route {
    static final Route NONE = new Route(new int[0], new double[0]);

    final int[] centres;
    final double[] hours;

    Route(int[] centres, double[] hours) {
        this.centres = centres;
        this.hours = hours;
    }

    public int steps() {
        return centres.length;
    }

    public int centre(int step) {
        return centres[step];
    }

    public double hours(int step) {
        return hours[step];
    }

    public double hours() {
        double sum = 0;
        for (double each : hours) {
            sum += each;
        }
        return sum;
    }
}

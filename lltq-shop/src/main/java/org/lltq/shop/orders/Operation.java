package org.lltq.shop.orders;

import java.util.OptionalDouble;
import org.lltq.message.Message;
import org.lltq.message.Setting;
import org.lltq.message.refusal.Refusal;

/**
 * One step of an order's route.
 *
 * @param workCentre its name; empty where the shop is one centre, or the route is not known
 * @param hours the estimate; 0 for an outside step, or if it is not known
 * @param outsideDays the working days that an outside step takes this time; empty for its centre's usual ones
 * @param line the position of the {@link LineItem} that it belongs to; 0 in an order of one line
 */
public record Operation(String workCentre, double hours, OptionalDouble outsideDays, int line) {
    private static final int MOST_OUTSIDE_DAYS = 2_500;

    /** Checks the ranges. */
    public Operation {
        workCentre = workCentre.strip();
        if (line < 0 || line >= LineItem.MOST) {
            throw Refusal.of("lines", Message.of("operationLineRange", line + 1, LineItem.MOST));
        }
        if (!(hours >= 0 && Double.isFinite(hours))) {
            throw Refusal.of("size", Message.of("operationHoursRange", Setting.of("size"), hours));
        }
        if (!(outsideDays.orElse(0) >= 0 && outsideDays.orElse(0) <= MOST_OUTSIDE_DAYS)) {
            throw Refusal.of("size", Message.of("operationDaysRange", workCentre, outsideDays.getAsDouble()));
        }
    }

    /** Makes a step on a machine, or an outside step of the usual length. */
    public Operation(String workCentre, double hours) {
        this(workCentre, hours, OptionalDouble.empty(), 0);
    }

    /** Returns work that names no centre. */
    public static Operation of(double hours) {
        return new Operation("", hours);
    }

    /** Returns a step at an outside centre, such as the wait for material, that takes so many working days. */
    public static Operation outside(String workCentre, double days) {
        return new Operation(workCentre, 0, OptionalDouble.of(days), 0);
    }

    /** Returns a copy that belongs to the line at this position. */
    public Operation onLine(int position) {
        return new Operation(workCentre, hours, outsideDays, position);
    }
}

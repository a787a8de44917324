package org.lltq.shop.floor;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.lltq.api.Shop;
import org.lltq.api.WorkingHours;

/**
 * The calendar by which customers count a wait. They are away on public holidays as the shop is, but they wait through its works holidays and
 * breakdowns, and its overtime is nothing to them.
 */
final class CustomersCalendar {
    /** No public holiday closes this many working days in a row. */
    private static final int WORKS_HOLIDAY = 5;

    private CustomersCalendar() {}

    static Shop of(Shop shop) {
        List<LocalDate> kept = new ArrayList<>();
        List<LocalDate> run = new ArrayList<>();
        Shop weeks = shop.withHolidays(List.of())
                .withWorkingHours(new WorkingHours(shop.workingHours().byWeekday(), List.of()));
        for (LocalDate day : shop.holidays()) {
            if (weeks.isOpen(day)) {
                run.add(day);
                if (!shop.holidays().contains(weeks.plusWorkingDays(day, 1))) {
                    kept.addAll(run.size() < WORKS_HOLIDAY ? run : List.of());
                    run.clear();
                }
            }
        }
        return weeks.withHolidays(kept);
    }
}

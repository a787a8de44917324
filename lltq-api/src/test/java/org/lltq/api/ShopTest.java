package org.lltq.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class ShopTest {
    @Test
    void aPromiseSkipsWeekendsAndHolidays() {
        Shop shop = Shop.of(4, 8).withHolidays(List.of(LocalDate.of(2027, 1, 1)));
        LocalDate wednesday = LocalDate.of(2026, 12, 30);
        assertThat(shop.promiseDate(wednesday, 0)).isEqualTo(wednesday);
        assertThat(shop.promiseDate(wednesday, 2)).isEqualTo("2026-12-31");
        assertThat(shop.promiseDate(wednesday, 3)).isEqualTo("2027-01-04");
        assertThat(shop.promiseDate(LocalDate.of(2027, 1, 1), 0)).isEqualTo("2027-01-04");
    }

    @Test
    void roundingUpIgnoresFloatingPointNoise() {
        assertThat(Shop.of(0.1, 0.1).wholeDays(3)).isEqualTo(3);
        assertThat(Shop.of(0.1, 8).wholeUnits(0.1 + 0.2)).isEqualTo(3);
        assertThat(Shop.of(4, 8).wholeUnits(4.5)).isEqualTo(2);
    }

    @Test
    void calendarArithmeticMatchesCountingDayByDay() {
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 500; trial++) {
            Shop shop = Shop.of(1, 1)
                    .withWorkdays(random.ints(1 + random.nextInt(8), 1, 8)
                            .mapToObj(DayOfWeek::of)
                            .toList())
                    .withHolidays(random.longs(20, -40, 60)
                            .mapToObj(LocalDate::ofEpochDay)
                            .toList());
            LocalDate start = LocalDate.ofEpochDay(random.nextInt(-40, 20));
            LocalDate day = start;
            for (int n = 1; n < 20; n++) {
                do {
                    day = day.plusDays(1);
                } while (!shop.workdays().contains(day.getDayOfWeek())
                        || shop.holidays().contains(day));
                assertThat(shop.plusWorkingDays(start, n)).isEqualTo(day);
                assertThat(shop.workingDaysBetween(start, day)).isEqualTo(n);
            }
        }
    }

    @Test
    void withUnevenDaysAPromiseIsTheFirstDayByWhichItsHoursAreWorked() {
        Random random = new Random(1);
        LocalDate first = LocalDate.of(2027, 3, 1);
        for (int round = 0; round < 40; round++) {
            Map<LocalDate, Double> exceptions = new HashMap<>();
            random.ints(8, 0, 60).forEach(day -> exceptions.put(first.plusDays(day), 3.0 * random.nextInt(5)));
            List<LocalDate> holidays =
                    random.ints(12, 0, 60).mapToObj(first::plusDays).toList();
            Shop shop = Shop.of(2, 8)
                    .withHolidays(holidays)
                    .withWorkingHours(new WorkingHours(
                            Map.of(DayOfWeek.SATURDAY, 4.0, DayOfWeek.MONDAY, 0.0),
                            exceptions.entrySet().stream()
                                    .map(day -> new WorkingHours.Change(
                                            day.getKey(), day.getKey(), Optional.empty(), day.getValue()))
                                    .toList()));
            LocalDate request = first.plusDays(random.nextInt(10));
            LocalDate day = request;
            double worked = 0;
            int open = 0;
            for (int leadTime = 1; leadTime < 120; leadTime++) {
                while (worked < 2 * leadTime) {
                    day = day.plusDays(1);
                    double usual =
                            List.of(0, 8, 8, 8, 8, 4, 0).get(day.getDayOfWeek().ordinal());
                    double hours = exceptions.getOrDefault(day, holidays.contains(day) ? 0 : usual);
                    worked += hours;
                    open += hours > 0 ? 1 : 0;
                }
                assertThat(shop.promiseDate(request, leadTime)).isEqualTo(day);
                assertThat(shop.daysWorkedBetween(request, day)).isEqualTo(worked / 8);
                assertThat(shop.workingDaysBetween(request, day)).isEqualTo(open);
            }
        }
    }
}

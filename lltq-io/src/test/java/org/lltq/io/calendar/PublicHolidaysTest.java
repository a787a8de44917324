package org.lltq.io.calendar;

import static org.assertj.core.api.Assertions.assertThat;

import de.focus_shift.jollyday.core.Holiday;
import de.focus_shift.jollyday.core.HolidayManager;
import de.focus_shift.jollyday.core.HolidayType;
import de.focus_shift.jollyday.core.ManagerParameters;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Year;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.lltq.api.HolidaySource;
import org.lltq.api.Shop;
import org.lltq.message.Message;
import org.lltq.shop.promise.HolidayGaps;

class PublicHolidaysTest {
    private static final LocalDate DAY = LocalDate.of(2027, 3, 1);

    private static List<String> closedIn2027(String country, String region) {
        return PublicHolidays.of(country, region).names().keySet().stream()
                .filter(day -> day.getYear() == 2027 && day.getDayOfWeek() != DayOfWeek.SUNDAY)
                .sorted()
                .map(day -> day.toString().substring("2027-".length()))
                .toList();
    }

    private static List<String> warnings(HolidaySource... sources) {
        return HolidayGaps.through(Shop.of(8, 8).withHolidays(Map.of(), List.of(sources)), DAY).stream()
                .map(Message::code)
                .toList();
    }

    private static HolidaySource source(String country, String region) {
        return PublicHolidays.of(country, region).source();
    }

    @Test
    void aHolidayThatIsMovedLeavesItsOwnDayOpen() {
        // By Colombia's law 51 of 1983, ten holidays go to the next Monday.
        assertThat(String.join(" ", closedIn2027("CO", "")))
                .isEqualTo(
                        "01-01 01-11 03-22 03-25 03-26 05-01 05-10 05-31 06-07 07-05 07-20 08-07 08-16 10-18 11-01 11-15 12-08 12-25");
        assertThat(PublicHolidays.of("CO", "").names())
                .as("Epiphany on a Saturday")
                .containsKey(LocalDate.of(2029, 1, 8))
                .doesNotContainKey(LocalDate.of(2029, 1, 6));
        assertThat(PublicHolidays.of("IE", "").names())
                .as("St Brigid's Day on a Tuesday")
                .containsKey(LocalDate.of(2028, 2, 7))
                .doesNotContainKey(LocalDate.of(2028, 2, 1));
    }

    @Test
    void aHolidayOfTheWeekendClosesItsDayAndItsStandIn() {
        assertThat(String.join(" ", closedIn2027("GB", "ENG")))
                .isEqualTo("01-01 03-26 03-29 05-03 05-31 08-30 12-25 12-27 12-28");
        assertThat(PublicHolidays.of("BM", "").names())
                .as("Boxing Day on a Saturday, although it is also moved from a Monday")
                .containsKeys(LocalDate.of(2026, 12, 26), LocalDate.of(2026, 12, 28));
    }

    @Test
    void datesThatWereListedYearByYearRunOutAndAbolishedOnesDoNot() {
        assertThat(PublicHolidays.places("").keySet().stream()
                        .map(country -> source(country, ""))
                        .filter(source -> source.through().isBefore(Holidays.LAST_DAY)))
                .map(source -> source.name() + " " + source.through())
                .containsExactlyInAnyOrder("HK 2024-12-31", "MU 2024-12-31", "SG 2024-12-31");
    }

    @Test
    void aRegionIsAskedForWhereNineInTenHaveHolidaysOfTheirOwn() {
        for (String country : PublicHolidays.places("").keySet()) {
            Set<String> regions = PublicHolidays.places(country).keySet();
            Set<LocalDate> national = weekdaysOff(country);
            long withMore = regions.stream()
                    .filter(region -> !national.containsAll(weekdaysOff(country, region.toLowerCase(Locale.ROOT))))
                    .count();
            // The holidays of an American state close its offices, and not its factories.
            boolean needed = regions.size() > 1 && withMore >= 0.9 * regions.size() && !country.equals("US");
            assertThat(HolidayGaps.regionsToChooseFrom(country))
                    .as(country)
                    .containsExactlyInAnyOrderElementsOf(needed ? regions : Set.of());
        }
    }

    private static Set<LocalDate> weekdaysOff(String country, String... region) {
        HolidayManager manager = HolidayManager.getInstance(ManagerParameters.create(country.toLowerCase(Locale.ROOT)));
        return Stream.of(2027, 2028, 2029)
                .flatMap(year -> manager.getHolidays(Year.of(year), region).stream())
                .filter(holiday -> holiday.getType() != HolidayType.OBSERVANCE)
                .map(Holiday::getDate)
                .filter(day -> day.getDayOfWeek().compareTo(DayOfWeek.SATURDAY) < 0)
                .collect(Collectors.toSet());
    }

    @Test
    void eachGapHasItsWarning() {
        assertThat(warnings(source("gb", ""))).containsExactly("holidaysNeedRegion");
        assertThat(warnings(source("GB", ""), source("GB", "SCT"), source("FR", "")))
                .isEmpty();
        assertThat(warnings(source("SG", ""))).containsExactly("holidaysRunOut");
        assertThat(warnings(source("JP", ""))).containsExactly("holidaysIncomplete");
        assertThat(warnings(source("BA", "SRP"))).containsExactly("holidaysIncomplete");
        assertThat(warnings(new HolidaySource("JP-2027.ics", DAY))).isEmpty();
        assertThat(warnings(new HolidaySource("SG", Holidays.LAST_DAY)))
                .as("as an earlier release stored it")
                .containsExactly("holidaysIncomplete");
    }
}

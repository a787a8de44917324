package org.lltq.io.calendar;

import de.focus_shift.jollyday.core.CalendarHierarchy;
import de.focus_shift.jollyday.core.Holiday;
import de.focus_shift.jollyday.core.HolidayCalendar;
import de.focus_shift.jollyday.core.HolidayManager;
import de.focus_shift.jollyday.core.HolidayType;
import de.focus_shift.jollyday.core.ManagerParameters;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.MonthDay;
import java.time.Year;
import java.util.Arrays;
import java.util.Collection;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BinaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lltq.api.HolidaySource;
import org.lltq.api.InvalidInputException;
import org.lltq.message.Message;
import org.lltq.message.refusal.Refusal;

/** The public holidays of a country and region, from Jollyday. */
public final class PublicHolidays {
    private static final int FIRST_YEAR = 1990;
    /** A holiday that ends after this many years in a row, each on another date, was listed year by year. */
    private static final int LISTED_YEARS = 5;

    private static final Map<String, Holidays> KNOWN = new ConcurrentHashMap<>();

    private PublicHolidays() {}

    /** Takes ISO 3166 codes such as DE and BY; the region may be empty, or name a city too, as BY-MU does. */
    public static Holidays of(String country, String region) {
        String code = (country.strip()
                        + (region.isBlank()
                                ? ""
                                : "-"
                                        + region.strip()
                                                .replaceFirst("(?i)^" + Pattern.quote(country.strip()) + "-", "")))
                .toUpperCase(Locale.ROOT);
        return KNOWN.computeIfAbsent(code, PublicHolidays::load);
    }

    private static Holidays load(String code) {
        String[] parts = code.toLowerCase(Locale.ROOT).split("-", -1);
        List<String> countries = countries();
        if (!countries.contains(parts[0].toUpperCase(Locale.ROOT))) {
            throw Refusal.of("country", Message.of("countryUnknown", parts[0].toUpperCase(Locale.ROOT), countries));
        }
        HolidayManager manager = HolidayManager.getInstance(ManagerParameters.create(parts[0]));
        // Jollyday would pass over an unknown region in silence.
        CalendarHierarchy level = manager.getCalendarHierarchy();
        for (int depth = 1; depth < parts.length; depth++) {
            Map<String, CalendarHierarchy> children = level.getChildren();
            String wanted = parts[depth];
            level = children.values().stream()
                    .filter(child -> child.getId().equalsIgnoreCase(wanted))
                    .findFirst()
                    .orElseThrow(() -> unknownRegion(code, children.values()));
        }
        String[] region = Arrays.copyOfRange(parts, 1, parts.length);
        Collection<List<Holiday>> series = IntStream.rangeClosed(FIRST_YEAR, Holidays.LAST_DAY.getYear())
                .mapToObj(year -> manager.getHolidays(Year.of(year), region))
                .flatMap(Set::stream)
                .filter(holiday -> holiday.getType() != HolidayType.OBSERVANCE)
                .collect(Collectors.groupingBy(Holiday::getPropertiesKey))
                .values();
        LocalDate through = series.stream()
                .flatMap(years -> listedThrough(years).stream())
                .reduce(Holidays.LAST_DAY, BinaryOperator.minBy(LocalDate::compareTo));
        return new Holidays(closedDays(series), Set.of(), new HolidaySource(code, through));
    }

    /**
     * A holiday of the weekend closes its own day, for a shop that works then, and the weekday that stands in for it. One that the law
     * moves even from a weekday closes only the day that it is moved to.
     */
    private static Map<LocalDate, String> closedDays(Collection<List<Holiday>> series) {
        Map<LocalDate, String> names = new HashMap<>();
        for (List<Holiday> years : series) {
            boolean moves = years.stream().anyMatch(PublicHolidays::isMovedFromWeekday);
            String name = years.get(0).getDescription(Locale.ENGLISH);
            for (Holiday holiday : years) {
                Stream.of(holiday.getDate(), moves ? holiday.getDate() : holiday.getActualDate())
                        .forEach(day -> names.merge(day, name, BinaryOperator.minBy(String::compareTo)));
            }
        }
        return Map.copyOf(names);
    }

    /** A Monday does not count, since Boxing Day leaves it only to make room for Christmas Day's stand-in. */
    private static boolean isMovedFromWeekday(Holiday holiday) {
        return !holiday.getDate().equals(holiday.getActualDate())
                && EnumSet.range(DayOfWeek.TUESDAY, DayOfWeek.FRIDAY)
                        .contains(holiday.getActualDate().getDayOfWeek());
    }

    /**
     * Returns the end of a holiday's last year, if its dates follow no rule, as those of a lunar calendar do not. One that kept to a
     * date or a weekday has not run out, but was abolished.
     */
    private static Optional<LocalDate> listedThrough(List<Holiday> years) {
        int lastYear = years.get(years.size() - 1).getActualDate().getYear();
        List<LocalDate> last = years.stream()
                .map(Holiday::getActualDate)
                .filter(day -> day.getYear() > lastYear - LISTED_YEARS)
                .toList();
        boolean listed = last.stream().map(LocalDate::getYear).distinct().count() == LISTED_YEARS
                && last.stream().map(MonthDay::from).distinct().count() >= LISTED_YEARS
                && last.stream().map(LocalDate::getDayOfWeek).distinct().count() > 2;
        return listed ? Optional.of(LocalDate.of(lastYear, 12, 31)) : Optional.empty();
    }

    private static InvalidInputException unknownRegion(String code, Collection<CalendarHierarchy> regions) {
        List<String> names = regions.stream()
                .map(region ->
                        region.getId().toUpperCase(Locale.ROOT) + " (" + region.getDescription(Locale.ENGLISH) + ")")
                .sorted()
                .toList();
        return Refusal.of(
                "region",
                names.isEmpty() ? Message.of("countryWithoutRegions", code) : Message.of("regionUnknown", code, names));
    }

    /** Returns the countries' codes, or the codes of one country's regions, each with its name. */
    public static Map<String, String> places(String country) {
        if (country.isEmpty()) {
            return countries().stream()
                    .collect(Collectors.toMap(
                            code -> code, code -> new Locale("", code).getDisplayCountry(Locale.ENGLISH)));
        }
        of(country, "");
        return HolidayManager.getInstance(ManagerParameters.create(country.toLowerCase(Locale.ROOT)))
                .getCalendarHierarchy()
                .getChildren()
                .values()
                .stream()
                .collect(Collectors.toMap(
                        region -> region.getId().toUpperCase(Locale.ROOT),
                        region -> region.getDescription(Locale.ENGLISH)));
    }

    private static List<String> countries() {
        return Arrays.stream(HolidayCalendar.values())
                .map(HolidayCalendar::getId)
                .filter(id -> id.length() == 2)
                .sorted()
                .toList();
    }
}

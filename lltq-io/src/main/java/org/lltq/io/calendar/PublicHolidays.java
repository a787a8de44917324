package org.lltq.io.calendar;

import de.focus_shift.jollyday.core.CalendarHierarchy;
import de.focus_shift.jollyday.core.Holiday;
import de.focus_shift.jollyday.core.HolidayCalendar;
import de.focus_shift.jollyday.core.HolidayManager;
import de.focus_shift.jollyday.core.HolidayType;
import de.focus_shift.jollyday.core.ManagerParameters;
import java.time.LocalDate;
import java.time.Year;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BinaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.lltq.api.HolidaySource;
import org.lltq.api.InvalidInputException;
import org.lltq.message.Message;
import org.lltq.message.refusal.Refusal;

/** The public holidays of a country and region, from Jollyday. */
public final class PublicHolidays {
    private static final int FIRST_YEAR = 1990;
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
        Map<LocalDate, String> names = new HashMap<>();
        for (int year = FIRST_YEAR; year <= Holidays.LAST_DAY.getYear(); year++) {
            for (Holiday holiday : manager.getHolidays(Year.of(year), Arrays.copyOfRange(parts, 1, parts.length))) {
                if (holiday.getType() != HolidayType.OBSERVANCE) {
                    // A shop that works Saturdays closes on the day itself, and on the weekday that stands in for it.
                    for (LocalDate day : List.of(holiday.getActualDate(), holiday.getDate())) {
                        names.merge(
                                day, holiday.getDescription(Locale.ENGLISH), BinaryOperator.minBy(String::compareTo));
                    }
                }
            }
        }
        return new Holidays(Map.copyOf(names), Set.of(), new HolidaySource(code, Holidays.LAST_DAY));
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

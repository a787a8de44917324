package org.lltq.io.scenario;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lltq.api.HolidaySource;
import org.lltq.api.InvalidInputException;
import org.lltq.api.Shop;
import org.lltq.api.WorkingHours;
import org.lltq.io.calendar.Holidays;
import org.lltq.io.calendar.IcsHolidays;
import org.lltq.io.calendar.PublicHolidays;
import org.lltq.io.text.MessageSubject;
import org.lltq.io.text.Numbers;
import org.lltq.io.text.Units;
import org.lltq.io.text.UserText;
import org.lltq.io.tree.Node;
import org.lltq.message.Message;
import org.lltq.message.Reason;
import org.lltq.message.Setting;

/** Reads the keys of the {@code shop} block that say when it works. */
final class CalendarParser {
    private static final int LONGEST_RANGE_DAYS = 3660;
    private static final int MOST_HOLIDAYS = 50_000;
    private static final Pattern REGION = Pattern.compile("([A-Za-z]{2})(?:-([A-Za-z0-9-]{1,12}))?");

    private CalendarParser() {}

    static DayOfWeek weekday(Node place, String text) {
        String word = text.strip().toUpperCase(Locale.ROOT);
        for (DayOfWeek day : DayOfWeek.values()) {
            if (word.length() >= 2 && day.name().startsWith(word)) {
                return day;
            }
        }
        throw place.error(Message.of("unknownWeekday", place.setting(), text));
    }

    /** Reads the {@code hoursByWeekday} of the shop or of a centre. */
    static Map<DayOfWeek, Double> byWeekday(Node parent) {
        Map<DayOfWeek, Double> byWeekday = new EnumMap<>(DayOfWeek.class);
        Node weekdays = parent.optional("hoursByWeekday");
        if (weekdays != null) {
            weekdays.entries().forEach((day, hours) -> byWeekday.put(weekday(hours, day), ShopParser.hours(hours)));
        }
        return byWeekday;
    }

    static WorkingHours workingHours(Node block) {
        return new WorkingHours(
                byWeekday(block),
                block.items("exceptions").stream()
                        .map(CalendarParser::exception)
                        .toList());
    }

    static WorkingHours.Change exception(Node item) {
        List<LocalDate> ends =
                range(item.allow("date workCentre hours machines daysLate").get("date"));
        Node machines = item.optional("machines");
        OptionalDouble daysLate = item.numberIfAny("daysLate");
        if (item.optional("hours") != null && (machines != null || daysLate.isPresent())) {
            throw item.error(Message.of("twoKindsOfChange"));
        }
        try {
            return new WorkingHours.Change(
                    ends.get(0),
                    ends.get(1),
                    Optional.ofNullable(item.optional("workCentre")).map(Node::text),
                    machines != null || daysLate.isPresent() ? 0 : ShopParser.hours(item.get("hours")),
                    machines == null ? OptionalInt.empty() : OptionalInt.of(machines.integer()),
                    daysLate);
        } catch (InvalidInputException e) {
            throw item.placedBelow(e);
        }
    }

    /** Returns the shop with the block's holidays; a calendar is found beside {@code file}. */
    static Shop withHolidays(Shop shop, Node block, Path file, Consumer<Message> warnings) {
        Map<LocalDate, String> names = new HashMap<>();
        Set<HolidaySource> sources = new LinkedHashSet<>();
        SortedSet<LocalDate> makeUpDays = new TreeSet<>();
        for (Node item : block.items("holidays")) {
            Optional<Holidays> calendar = calendar(item, file, shop.timeZone(), warnings);
            if (calendar.isPresent()) {
                names.putAll(calendar.get().names());
                sources.add(calendar.get().source());
                makeUpDays.addAll(calendar.get().makeUpDays());
            } else {
                List<LocalDate> ends = range(item);
                for (LocalDate date = ends.get(0); !date.isAfter(ends.get(1)); date = date.plusDays(1)) {
                    names.putIfAbsent(date, "");
                }
            }
            if (names.size() > MOST_HOLIDAYS) {
                throw item.error(
                        Message.of("tooManyHolidays", Setting.of("shop.holidays"), Numbers.grouped(MOST_HOLIDAYS)));
            }
        }
        for (Node item : block.items("holidaySources")) {
            sources.add(new HolidaySource(
                    item.allow("name through").get("name").text(),
                    range(item.get("through")).get(1)));
        }
        makeUpDays.removeIf(day -> shop.isOpen(day) || names.containsKey(day));
        return names.isEmpty() && sources.isEmpty()
                ? shop
                : opened(shop, makeUpDays).withHolidays(names, List.copyOf(sources));
    }

    /** Opens the make-up days, with the hours of the shop's longest weekday. The shop's own exceptions override them. */
    private static Shop opened(Shop shop, SortedSet<LocalDate> days) {
        double hours = LocalDate.EPOCH
                .datesUntil(LocalDate.EPOCH.plusWeeks(1))
                .mapToDouble(shop::hoursOn)
                .max()
                .orElseThrow();
        List<WorkingHours.Change> all = new ArrayList<>();
        days.forEach(day -> all.add(new WorkingHours.Change(day, day, Optional.empty(), hours)));
        all.addAll(shop.workingHours().exceptions());
        return shop.withWorkingHours(new WorkingHours(shop.workingHours().byWeekday(), all));
    }

    private static Optional<Holidays> calendar(Node item, Path file, ZoneId zone, Consumer<Message> warnings) {
        boolean isText = item.kind() == Node.Kind.TEXT;
        try {
            if (isText && item.text().toLowerCase(Locale.ROOT).endsWith(".ics")) {
                return Optional.of(IcsHolidays.read(file.resolveSibling(item.text()), zone, MOST_HOLIDAYS, warnings));
            }
            if (item.kind() == Node.Kind.MAPPING
                    && (item.optional("country") != null || item.optional("region") != null)) {
                return Optional.of(PublicHolidays.of(
                        item.allow("country region").get("country").text(), item.text("region", "")));
            }
            return isText ? region(item.text()) : Optional.empty();
        } catch (InvalidInputException | InvalidPathException e) {
            Message reason = UserText.cause(e);
            throw reason.source().equals(item.place()) ? e : item.error(Message.of("inNamedCalendar", reason));
        } catch (NoClassDefFoundError e) {
            throw item.error(Message.of("calendarNeedsLibrary", item));
        }
    }

    /** Returns the public holidays that a code such as DE-BY stands for, if the text is one. */
    static Optional<Holidays> region(String text) {
        Matcher code = REGION.matcher(text);
        return code.matches()
                ? Optional.of(PublicHolidays.of(code.group(1), Objects.requireNonNullElse(code.group(2), "")))
                : Optional.empty();
    }

    /** Returns the first and last day of a date, {@code FIRST..LAST} or {@code {from, to}}. */
    private static List<LocalDate> range(Node item) {
        String[] ends = item.kind() == Node.Kind.MAPPING
                ? new String[] {
                    item.allow("from to").get("from").text(), item.get("to").text()
                }
                : item.text().length() == "2027-01-01".length()
                        ? new String[] {item.text()}
                        : item.text().split("\\.\\.|/(?=\\d{4}-)| to | - ", 2);
        LocalDate from = date(item, ends[0]);
        LocalDate to = date(item, ends[ends.length - 1]);
        if (to.isBefore(from) || to.toEpochDay() - from.toEpochDay() > LONGEST_RANGE_DAYS) {
            throw item.error(Message.of("badDateRange", from, to));
        }
        return List.of(from, to);
    }

    private static LocalDate date(Node item, String text) {
        try {
            return Units.date("date", text);
        } catch (InvalidInputException e) {
            throw item.error(MessageSubject.called(Message.of("theDateTyped"), Reason.of(e)));
        }
    }
}

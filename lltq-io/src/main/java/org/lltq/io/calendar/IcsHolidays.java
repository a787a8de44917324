package org.lltq.io.calendar;

import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NoSuchElementException;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lltq.api.HolidaySource;
import org.lltq.io.file.Encoding;
import org.lltq.io.file.InputFile;
import org.lltq.io.text.UserText;
import org.lltq.message.Message;
import org.lltq.message.refusal.Refusal;

/** Reads the days that the events of an iCalendar file touch, but for those that it marks as mere observances. */
public final class IcsHolidays {
    private static final int MOST_MEGABYTES = 5;
    /** A year with less than this share of the usual number of events is not covered in full. */
    private static final double FULL_YEAR = 0.75;
    /** How the common providers label, in their languages, a day that is not off. */
    private static final Pattern OBSERVANCE = Pattern.compile(
            "(?iu)^[^\\n]{0,30}?(observance|gedenktag|celebraci[oó]n|data comemorativa|ricorrenza|herdenking)|^(season|clock change|daylight saving|not a public holiday)");

    private static final Pattern REGIONAL = Pattern.compile(
            "(?iu)regional|state holiday|local holiday|(holiday|feiertag|férié|festivo) (only )?(in|en|à) \\p{L}");

    /** How calendars label a day of the weekend that is worked in place of a holiday. */
    private static final Pattern MAKE_UP_DAY = Pattern.compile(
            "(?iU)[补補调調](休|整)?上?班|上班|[(（]班[)）]|出勤日|振替出勤|make-?\\s?up (work\\w*\\s?)?day|working (day|saturday|sunday|weekend)|workday|compensat\\w+ work|munkanap|рабоч\\w+ (день|суббота)|làm bù|arbeitstag");

    private static final Pattern NOT_WORKED = Pattern.compile("(?iu)\\b(no|not|non|kein)\\b|不|非|放假|нерабоч");

    private IcsHolidays() {}

    /** Stops once there are more than {@code mostDays}, which the caller refuses. */
    public static Holidays read(Path file, ZoneId zone, int mostDays, Consumer<Message> warnings) {
        byte[] bytes = InputFile.read(file, MOST_MEGABYTES, Message.of("aCalendarFile"));
        IcsComponent calendar = IcsComponent.parse(Encoding.of(bytes).decode(bytes), file);
        IcsDateParser moments = new IcsDateParser(calendar, zone);
        List<IcsComponent> all = calendar.children("VEVENT");
        Map<Object, List<IcsComponent>> byUid = all.stream()
                .collect(Collectors.groupingBy(
                        event -> event.text("UID").isEmpty() ? new Object() : event.text("UID"),
                        LinkedHashMap::new,
                        Collectors.toList()));
        List<IcsEventSeries.Span> spans = new ArrayList<>();
        for (List<IcsComponent> events : byUid.values()) {
            try {
                spans.addAll(new IcsEventSeries(moments, events).spans());
            } catch (DateTimeException
                    | IllegalArgumentException
                    | IllegalStateException
                    | ArithmeticException
                    | IndexOutOfBoundsException
                    | NoSuchElementException e) {
                throw Refusal.of(Message.of("icsEventUnreadable", events.get(0).text("SUMMARY"), UserText.cause(e))
                        .in(file.toString()));
            }
        }
        Predicate<IcsComponent> opens =
                event -> MAKE_UP_DAY.matcher(event.text("SUMMARY")).find()
                        && !NOT_WORKED.matcher(event.text("SUMMARY")).find();
        Set<LocalDate> makeUpDays = days(
                        spans.stream().filter(span -> opens.test(span.event())).toList(), mostDays)
                .keySet();
        Set<IcsComponent> closing = Collections.newSetFromMap(new IdentityHashMap<>());
        List<IcsComponent> observances = all.stream()
                .filter(opens.negate().and(IcsHolidays::isObservance))
                .toList();
        all.stream().filter(event -> !isObservance(event) && !opens.test(event)).forEach(closing::add);
        spans.removeIf(span -> !closing.contains(span.event()));
        if (!observances.isEmpty()) {
            warnings.accept(Message.of(
                            "icsObservances",
                            observances.size(),
                            observances.get(0).text("SUMMARY"))
                    .in(file.toString()));
        }
        warnOfRegions(file, all.stream().filter(closing::contains).toList(), warnings);
        if (spans.isEmpty()) {
            warnings.accept(Message.of("icsClosesNothing").in(file.toString()));
        }
        return new Holidays(
                days(spans, mostDays),
                makeUpDays,
                new HolidaySource(String.valueOf(file.getFileName()), coveredThrough(spans)));
    }

    private static boolean isObservance(IcsComponent event) {
        return Stream.of("DESCRIPTION", "CATEGORIES")
                        .map(event::text)
                        .anyMatch(text -> OBSERVANCE.matcher(text).find()
                                && !text.matches("(?is)(public|bank|national|federal) holiday.*"))
                || event.text("SUMMARY").matches("(?is).*\\((observance|not a public holiday)\\)");
    }

    private static void warnOfRegions(Path file, List<IcsComponent> events, Consumer<Message> warnings) {
        boolean places = events.stream()
                        .map(event -> event.text("LOCATION"))
                        .filter(place -> !place.isEmpty())
                        .distinct()
                        .count()
                > 1;
        List<String> regional = events.stream()
                .filter(event ->
                        places && !event.text("LOCATION").equals(events.get(0).text("LOCATION"))
                                || Stream.of("SUMMARY", "DESCRIPTION", "CATEGORIES")
                                        .anyMatch(key -> REGIONAL.matcher(event.text(key))
                                                .find()))
                .map(event -> UserText.quoted(event.text("SUMMARY")))
                .distinct()
                .limit(3)
                .toList();
        if (!regional.isEmpty()) {
            warnings.accept(Message.of("icsMixesRegions", regional).in(file.toString()));
        }
    }

    private static Map<LocalDate, String> days(List<IcsEventSeries.Span> spans, int mostDays) {
        Map<LocalDate, String> closed = new HashMap<>();
        LocalDate next = LocalDate.MIN;
        for (IcsEventSeries.Span span : spans.stream()
                .sorted(Comparator.comparing(IcsEventSeries.Span::start))
                .toList()) {
            LocalDate first = span.start().toLocalDate();
            LocalDate last =
                    span.end().isAfter(span.start()) ? span.end().minusNanos(1).toLocalDate() : first;
            for (next = first.isAfter(next) ? first : next;
                    !next.isAfter(last) && closed.size() <= mostDays;
                    next = next.plusDays(1)) {
                closed.put(next, span.event().text("SUMMARY"));
            }
        }
        return closed;
    }

    /** Returns the end of the last year with the usual number of events. Only listed years set that number, since rules may repeat for ever. */
    private static LocalDate coveredThrough(List<IcsEventSeries.Span> spans) {
        NavigableMap<Integer, Long> byYear = spans.stream()
                .collect(Collectors.groupingBy(span -> span.start().getYear(), TreeMap::new, Collectors.counting()));
        Set<Integer> listed = spans.stream()
                .filter(span -> span.event().first("RRULE").isEmpty())
                .map(span -> span.start().getYear())
                .collect(Collectors.toSet());
        List<Long> counts = byYear.entrySet().stream()
                .filter(year -> listed.isEmpty() || listed.contains(year.getKey()))
                .map(Map.Entry::getValue)
                .sorted()
                .toList();
        return byYear.descendingMap().entrySet().stream()
                .filter(year -> year.getValue() >= FULL_YEAR * counts.get(counts.size() / 2))
                .findFirst()
                .map(year -> LocalDate.of(Math.min(year.getKey(), Holidays.LAST_DAY.getYear()), 12, 31))
                .orElse(Holidays.LAST_DAY);
    }
}

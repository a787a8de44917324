package org.lltq.io.scenario;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import net.fortuna.ical4j.data.CalendarParserImpl;
import net.fortuna.ical4j.data.ContentHandler;
import net.fortuna.ical4j.data.ParserException;
import net.fortuna.ical4j.data.UnfoldingReader;
import net.fortuna.ical4j.model.Recur;
import net.fortuna.ical4j.model.TemporalAmountAdapter;
import org.jspecify.annotations.Nullable;
import org.lltq.api.InvalidInputException;
import org.lltq.io.file.Encoding;
import org.lltq.io.file.InputFile;
import org.lltq.io.text.Words;

/** Reads the days that the events of an iCalendar file (RFC 5545) touch. */
final class IcsHolidays implements ContentHandler {
    private static final int MOST_MEGABYTES = 5;
    private static final LocalDate LAST_REPEAT = LocalDate.of(2099, 12, 31);
    private static final int DATE_LENGTH = "20270101".length();

    private final ZoneId zone;
    private final Deque<String> components = new ArrayDeque<>();
    private final List<Map<String, String>> events = new ArrayList<>();
    private String property = "";

    private IcsHolidays(ZoneId zone) {
        this.zone = zone;
    }

    static Set<LocalDate> read(Path file, ZoneId zone, int mostDays) {
        byte[] bytes = InputFile.read(file, MOST_MEGABYTES, "a calendar");
        // The parser is strict about line ends and blank lines, which editors change.
        String text = Encoding.of(bytes)
                .decode(bytes)
                .lines()
                .filter(line -> !line.isBlank())
                .map(String::stripTrailing)
                .collect(Collectors.joining("\r\n", "", "\r\n"));
        IcsHolidays calendar = new IcsHolidays(zone);
        try {
            new CalendarParserImpl().parse(new UnfoldingReader(new StringReader(text)), calendar);
        } catch (ParserException | IOException e) {
            throw new InvalidInputException(
                    file + ": not an iCalendar file (" + e.getMessage() + "); export the calendar again");
        }
        Set<LocalDate> closed = new HashSet<>();
        for (Map<String, String> event : calendar.events) {
            try {
                calendar.addDays(event, closed, mostDays);
            } catch (DateTimeException | IllegalArgumentException | IndexOutOfBoundsException e) {
                throw new InvalidInputException(file + ": the event " + Words.quoted(event.getOrDefault("SUMMARY", ""))
                        + " has dates that cannot be read (" + e.getMessage() + "); correct or remove it");
            }
        }
        return closed;
    }

    /** Stops once there are more than {@code mostDays}, which the caller refuses. */
    private void addDays(Map<String, String> event, Set<LocalDate> closed, int mostDays) {
        if ("CANCELLED".equalsIgnoreCase(event.get("STATUS"))) {
            return;
        }
        LocalDateTime start = moment(event.getOrDefault("DTSTART", ""));
        String ends = event.get("DTEND");
        String lasts = event.get("DURATION");
        LocalDateTime end = ends != null
                ? moment(ends)
                : lasts != null ? start.plus(TemporalAmountAdapter.parse(lasts).getDuration()) : start;
        // The end is exclusive, so a one-day event ends at the next midnight.
        long days = Math.max(
                1,
                end.minusSeconds(1).toLocalDate().toEpochDay()
                        - start.toLocalDate().toEpochDay()
                        + 1);
        Set<LocalDate> starts = new HashSet<>(dates(event.get("RDATE")));
        starts.add(start.toLocalDate());
        String rule = event.get("RRULE");
        if (rule != null) {
            Recur<LocalDate> repeats = new Recur<>(rule.replaceAll("(UNTIL=\\d{8})T\\d+Z?", "$1"));
            starts.addAll(repeats.getDates(start.toLocalDate(), start.toLocalDate(), LAST_REPEAT, mostDays + 1));
        }
        dates(event.get("EXDATE")).forEach(starts::remove);
        for (LocalDate first : starts) {
            for (long day = 0; day < days && closed.size() <= mostDays; day++) {
                closed.add(first.plusDays(day));
            }
        }
    }

    private List<LocalDate> dates(@Nullable String list) {
        return list == null
                ? List.of()
                : Arrays.stream(list.split(","))
                        .map(text -> moment(text).toLocalDate())
                        .toList();
    }

    private LocalDateTime moment(String text) {
        LocalDate date = LocalDate.parse(
                text.substring(0, Math.min(text.length(), DATE_LENGTH)), DateTimeFormatter.BASIC_ISO_DATE);
        if (text.strip().length() == DATE_LENGTH) {
            return date.atStartOfDay();
        }
        LocalDateTime local = date.atTime(LocalTime.parse(
                text.substring(DATE_LENGTH + 1, DATE_LENGTH + 7), DateTimeFormatter.ofPattern("HHmmss")));
        return text.endsWith("Z") ? LocalDateTime.ofInstant(local.toInstant(ZoneOffset.UTC), zone) : local;
    }

    @Override
    public void startComponent(String name) {
        components.push(name.toUpperCase(Locale.ROOT));
        if (inEvent()) {
            events.add(new HashMap<>());
        }
    }

    @Override
    public void endComponent(String name) {
        components.pop();
    }

    @Override
    public void startProperty(String name) {
        property = name.toUpperCase(Locale.ROOT);
    }

    @Override
    public void propertyValue(String value) {
        if (inEvent()) {
            events.get(events.size() - 1).merge(property, value, (earlier, later) -> earlier + "," + later);
        }
    }

    private boolean inEvent() {
        return "VEVENT".equals(components.peek());
    }

    @Override
    public void startCalendar() {}

    @Override
    public void endCalendar() {}

    @Override
    public void endProperty(String name) {}

    @Override
    public void parameter(String name, String value) {}
}

package org.lltq.io.calendar;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import net.fortuna.ical4j.model.Recur;
import org.lltq.io.text.Numbers;
import org.lltq.message.Message;
import org.lltq.message.refusal.Refusal;

/** Reads the dates, times and rules of one iCalendar file. A malformed one throws {@link IllegalArgumentException}. */
final class IcsDateParser {
    /** The most repeats that all of a file's events may have together. */
    private static final int MOST_REPEATS = 200_000;

    private static final Pattern MOMENT = Pattern.compile("(?i)(\\d{8})(?:T(\\d\\d)(\\d\\d)(\\d\\d)?(Z?))?");
    private static final Pattern UNTIL = Pattern.compile("(?:^|;)UNTIL=([^;]*)");

    private final ZoneId shopZone;
    private final Map<String, IcsComponent> definitions = new HashMap<>();
    private final Map<String, UnaryOperator<LocalDateTime>> toUtc = new HashMap<>();
    private int repeats;

    /**
     * A time as it is written.
     *
     * @param zone its TZID; empty for a date or a floating time, which are the shop's own
     */
    record Moment(LocalDateTime local, String zone, boolean wholeDay) {
        Moment at(LocalDateTime other) {
            return new Moment(other, zone, wholeDay);
        }
    }

    IcsDateParser(IcsComponent calendar, ZoneId shopZone) {
        this.shopZone = shopZone;
        calendar.children("VTIMEZONE").forEach(zone -> definitions.put(zone.text("TZID"), zone));
    }

    static Moment parse(String text, String zone) {
        Matcher parts = MOMENT.matcher(text.strip());
        if (!parts.matches()) {
            throw Refusal.of(Message.of("icsNoDate", text));
        }
        LocalDate date = LocalDate.parse(parts.group(1), DateTimeFormatter.BASIC_ISO_DATE);
        if (parts.group(2) == null) {
            return new Moment(date.atStartOfDay(), "", true);
        }
        // A leap second is written as second 60.
        int second = parts.group(4) == null ? 0 : Math.min(59, Integer.parseInt(parts.group(4)));
        return new Moment(
                date.atTime(Integer.parseInt(parts.group(2)), Integer.parseInt(parts.group(3)), second),
                parts.group(5).isEmpty() ? zone : "UTC",
                false);
    }

    static Moment parse(IcsComponent.Property property) {
        return parse(property.value(), property.parameter("TZID"));
    }

    /** Returns the moments that the lines of one name list, with commas between them. */
    static Stream<Moment> listed(IcsComponent component, String key) {
        return component.all(key).stream()
                .flatMap(list -> Stream.of(list.value().split(",")).map(text -> parse(text, list.parameter("TZID"))));
    }

    /** Returns the time on the shop's own clock. */
    LocalDateTime inShop(Moment moment) {
        return moment.zone.isEmpty()
                ? moment.local
                : LocalDateTime.ofInstant(zone(moment.zone).apply(moment.local).toInstant(ZoneOffset.UTC), shopZone);
    }

    /** A zone is an IANA name, perhaps behind a vendor's prefix, or else one that the file defines. */
    private UnaryOperator<LocalDateTime> zone(String id) {
        return toUtc.computeIfAbsent(id, key -> {
            for (String name = id; !name.isEmpty(); name = name.replaceFirst("^[^/]*/?", "")) {
                if (ZoneId.getAvailableZoneIds().contains(name)) {
                    ZoneId known = ZoneId.of(name);
                    return local -> local.atZone(known)
                            .withZoneSameInstant(ZoneOffset.UTC)
                            .toLocalDateTime();
                }
            }
            IcsComponent definition = definitions.get(id);
            if (definition == null || definition.children().isEmpty()) {
                throw Refusal.of(Message.of("icsUnknownZone", id));
            }
            return defined(definition);
        });
    }

    private UnaryOperator<LocalDateTime> defined(IcsComponent definition) {
        NavigableMap<LocalDateTime, ZoneOffset> offsets = new TreeMap<>();
        for (IcsComponent observance : definition.children()) {
            ZoneOffset offset = ZoneOffset.of(observance.text("TZOFFSETTO"));
            Moment onset = parse(observance.text("DTSTART"), "");
            offsets.put(onset.local, offset);
            observance
                    .all("RRULE")
                    .forEach(rule -> repeats(onset, rule.value()).forEach(repeat -> offsets.put(repeat.local, offset)));
            listed(observance, "RDATE").forEach(moment -> offsets.put(moment.local, offset));
        }
        return local -> local.minusSeconds(Objects.requireNonNullElse(offsets.floorEntry(local), offsets.firstEntry())
                .getValue()
                .getTotalSeconds());
    }

    /** Expands a rule on the start's own clock. UNTIL is an instant, or a whole day, and includes its last repeat. */
    List<Moment> repeats(Moment start, String rule) {
        String upper = rule.strip().toUpperCase(Locale.ROOT);
        Matcher found = UNTIL.matcher(upper);
        Moment until =
                found.find() ? parse(found.group(1), start.zone) : start.at(Holidays.LAST_DAY.atTime(LocalTime.MAX));
        LocalDateTime end = Collections.min(List.of(until.local, Holidays.LAST_DAY.atStartOfDay()))
                .plusDays(2);
        if (end.isBefore(start.local)) {
            return List.of();
        }
        List<LocalDateTime> times = new Recur<LocalDateTime>(
                        found.replaceAll("").replaceFirst("^;", ""))
                .getDates(start.local, start.local, end, MOST_REPEATS - repeats + 1);
        repeats += times.size();
        if (repeats > MOST_REPEATS) {
            throw Refusal.of(Message.of("icsTooManyRepeats", Numbers.grouped(MOST_REPEATS)));
        }
        boolean byDay = until.wholeDay || start.wholeDay;
        LocalDateTime last = inShop(until);
        return times.stream()
                .map(start::at)
                .filter(repeat -> byDay
                        ? !repeat.local.toLocalDate().isAfter(last.toLocalDate())
                        : !inShop(repeat).isAfter(last))
                .toList();
    }
}

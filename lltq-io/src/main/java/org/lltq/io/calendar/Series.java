package org.lltq.io.calendar;

import java.time.Duration;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import net.fortuna.ical4j.model.TemporalAmountAdapter;

/** The events of one UID: the first with its repeats, and those that move or cancel some of them. */
record Series(Moments moments, List<Component> events) {
    /** One occurrence, on the shop's clock. The end is exclusive. */
    record Span(Component event, LocalDateTime start, LocalDateTime end) {}

    List<Span> spans() {
        List<Component> changes = latest(events.stream()
                .filter(event -> event.first("RECURRENCE-ID").isPresent())
                .toList());
        List<Span> spans = new ArrayList<>();
        List<Component> firsts = latest(events.stream()
                .filter(event -> event.first("RECURRENCE-ID").isEmpty())
                .toList());
        if (!firsts.isEmpty() && firsts.stream().allMatch(Series::isCancelled)) {
            return spans;
        }
        firsts.stream().filter(event -> !isCancelled(event)).forEach(event -> spans.addAll(occurrences(event)));
        List<Span> moved = new ArrayList<>();
        // From the last change back, so that each takes only the occurrences up to the next.
        for (Component change : changes.stream()
                .sorted(Comparator.comparing((Component event) -> moments.inShop(id(event)))
                        .reversed())
                .toList()) {
            Moments.Moment id = id(change);
            spans.removeIf(span -> isAt(span, id));
            Optional<Span> own = isCancelled(change) ? Optional.empty() : Optional.of(span(change, start(change)));
            own.ifPresent(moved::add);
            if (change.first("RECURRENCE-ID").orElseThrow().parameter("RANGE").equalsIgnoreCase("THISANDFUTURE")) {
                LocalDateTime from = moments.inShop(id);
                own.ifPresent(first -> spans.stream()
                        .filter(span -> span.start.isAfter(from))
                        .map(span -> Duration.between(from, span.start))
                        .forEach(later -> moved.add(new Span(change, first.start.plus(later), first.end.plus(later)))));
                spans.removeIf(span -> span.start.isAfter(from));
            }
        }
        spans.addAll(moved);
        return spans;
    }

    private static Moments.Moment id(Component change) {
        return Moments.parse(change.first("RECURRENCE-ID").orElseThrow());
    }

    /** A higher SEQUENCE revises an event. Equal ones all stand, since some exporters give every event one UID. */
    private static List<Component> latest(List<Component> versions) {
        Map<String, Integer> highest = new HashMap<>();
        versions.forEach(event -> highest.merge(event.text("RECURRENCE-ID"), sequence(event), Math::max));
        return versions.stream()
                .filter(event -> sequence(event) == highest.getOrDefault(event.text("RECURRENCE-ID"), 0))
                .toList();
    }

    private static int sequence(Component event) {
        return event.text("SEQUENCE").matches("\\d{1,9}") ? Integer.parseInt(event.text("SEQUENCE")) : 0;
    }

    private static boolean isCancelled(Component event) {
        return event.text("STATUS").equalsIgnoreCase("CANCELLED");
    }

    private static Moments.Moment start(Component event) {
        return Moments.parse(event.first("DTSTART")
                .or(() -> event.first("RECURRENCE-ID"))
                .orElseThrow(() -> new IllegalArgumentException("it has no DTSTART")));
    }

    private List<Span> occurrences(Component event) {
        Moments.Moment start = start(event);
        List<Span> spans = new ArrayList<>(List.of(span(event, start)));
        event.all("RRULE")
                .forEach(
                        rule -> moments.repeats(start, rule.value()).forEach(repeat -> spans.add(span(event, repeat))));
        for (Component.Property list : event.all("RDATE")) {
            for (String item : list.value().split(",", -1)) {
                String[] period = item.split("/", 2);
                Moments.Moment from = Moments.parse(period[0], list.parameter("TZID"));
                spans.add(
                        period.length == 1
                                ? span(event, from)
                                : new Span(
                                        event,
                                        moments.inShop(from),
                                        moments.inShop(
                                                period[1].matches("(?i)\\+?P.*")
                                                        ? lasting(from, period[1])
                                                        : Moments.parse(period[1], from.zone()))));
            }
        }
        List<Moments.Moment> excluded = new ArrayList<>();
        event.all("EXDATE")
                .forEach(list -> Arrays.stream(list.value().split(","))
                        .forEach(item -> excluded.add(Moments.parse(item, list.parameter("TZID")))));
        event.all("EXRULE").forEach(rule -> excluded.addAll(moments.repeats(start, rule.value())));
        Set<Object> gone = excluded.stream()
                .map(moment -> key(moments.inShop(moment), moment.wholeDay() || start.wholeDay()))
                .collect(Collectors.toSet());
        spans.removeIf(span -> gone.contains(span.start) || gone.contains(span.start.toLocalDate()));
        return spans;
    }

    private static Object key(LocalDateTime time, boolean wholeDay) {
        return wholeDay ? time.toLocalDate() : time;
    }

    private boolean isAt(Span span, Moments.Moment moment) {
        boolean wholeDay = moment.wholeDay() || start(span.event).wholeDay();
        return key(span.start, wholeDay).equals(key(moments.inShop(moment), wholeDay));
    }

    /** Returns an event as it would be if it began at {@code from}. */
    private Span span(Component event, Moments.Moment from) {
        LocalDateTime begins = moments.inShop(from);
        Optional<Component.Property> end = event.first("DTEND");
        if (end.isEmpty()) {
            return new Span(
                    event,
                    begins,
                    event.first("DURATION")
                            .map(length -> moments.inShop(lasting(from, length.value())))
                            .orElse(begins));
        }
        Moments.Moment first = start(event);
        Moments.Moment last = Moments.parse(end.get());
        // On its own clock, an event from midnight to midnight stays so across a change to summer time.
        return first.zone().equals(last.zone())
                ? new Span(
                        event,
                        begins,
                        moments.inShop(from.at(from.local().plus(Duration.between(first.local(), last.local())))))
                : new Span(event, begins, begins.plus(Duration.between(moments.inShop(first), moments.inShop(last))));
    }

    private static Moments.Moment lasting(Moments.Moment from, String duration) {
        return from.at(from.local()
                .plus(TemporalAmountAdapter.parse(duration.strip().toUpperCase(Locale.ROOT))
                        .getDuration()));
    }
}

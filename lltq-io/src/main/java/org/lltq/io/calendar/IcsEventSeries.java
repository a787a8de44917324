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
import org.lltq.api.InvalidInputException;
import org.lltq.message.Message;

/** The events of one UID: the first with its repeats, and those that move or cancel some of them. */
record IcsEventSeries(IcsDateParser moments, List<IcsComponent> events) {
    /** One occurrence, on the shop's clock. The end is exclusive. */
    record Span(IcsComponent event, LocalDateTime start, LocalDateTime end) {}

    List<Span> spans() {
        List<IcsComponent> changes = latest(events.stream()
                .filter(event -> event.first("RECURRENCE-ID").isPresent())
                .toList());
        List<Span> spans = new ArrayList<>();
        List<IcsComponent> firsts = latest(events.stream()
                .filter(event -> event.first("RECURRENCE-ID").isEmpty())
                .toList());
        if (!firsts.isEmpty() && firsts.stream().allMatch(IcsEventSeries::isCancelled)) {
            return spans;
        }
        firsts.stream().filter(event -> !isCancelled(event)).forEach(event -> spans.addAll(occurrences(event)));
        List<Span> moved = new ArrayList<>();
        // From the last change back, so that each takes only the occurrences up to the next.
        for (IcsComponent change : changes.stream()
                .sorted(Comparator.comparing((IcsComponent event) -> moments.inShop(id(event)))
                        .reversed())
                .toList()) {
            IcsDateParser.Moment id = id(change);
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

    private static IcsDateParser.Moment id(IcsComponent change) {
        return IcsDateParser.parse(change.first("RECURRENCE-ID").orElseThrow());
    }

    /** A higher SEQUENCE revises an event. Events with an equal SEQUENCE are all kept, since some exporters give every event one UID. */
    private static List<IcsComponent> latest(List<IcsComponent> versions) {
        Map<String, Integer> highest = new HashMap<>();
        versions.forEach(event -> highest.merge(event.text("RECURRENCE-ID"), sequence(event), Math::max));
        return versions.stream()
                .filter(event -> sequence(event) == highest.getOrDefault(event.text("RECURRENCE-ID"), 0))
                .toList();
    }

    private static int sequence(IcsComponent event) {
        return event.text("SEQUENCE").matches("\\d{1,9}") ? Integer.parseInt(event.text("SEQUENCE")) : 0;
    }

    private static boolean isCancelled(IcsComponent event) {
        return event.text("STATUS").equalsIgnoreCase("CANCELLED");
    }

    private static IcsDateParser.Moment start(IcsComponent event) {
        return IcsDateParser.parse(event.first("DTSTART")
                .or(() -> event.first("RECURRENCE-ID"))
                .orElseThrow(() -> InvalidInputException.of(Message.of("icsNoStart"))));
    }

    private List<Span> occurrences(IcsComponent event) {
        IcsDateParser.Moment start = start(event);
        List<Span> spans = new ArrayList<>(List.of(span(event, start)));
        event.all("RRULE")
                .forEach(
                        rule -> moments.repeats(start, rule.value()).forEach(repeat -> spans.add(span(event, repeat))));
        for (IcsComponent.Property list : event.all("RDATE")) {
            for (String item : list.value().split(",", -1)) {
                String[] period = item.split("/", 2);
                IcsDateParser.Moment from = IcsDateParser.parse(period[0], list.parameter("TZID"));
                spans.add(
                        period.length == 1
                                ? span(event, from)
                                : new Span(
                                        event,
                                        moments.inShop(from),
                                        moments.inShop(
                                                period[1].matches("(?i)\\+?P.*")
                                                        ? lasting(from, period[1])
                                                        : IcsDateParser.parse(period[1], from.zone()))));
            }
        }
        List<IcsDateParser.Moment> excluded = new ArrayList<>();
        event.all("EXDATE")
                .forEach(list -> Arrays.stream(list.value().split(","))
                        .forEach(item -> excluded.add(IcsDateParser.parse(item, list.parameter("TZID")))));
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

    private boolean isAt(Span span, IcsDateParser.Moment moment) {
        boolean wholeDay = moment.wholeDay() || start(span.event).wholeDay();
        return key(span.start, wholeDay).equals(key(moments.inShop(moment), wholeDay));
    }

    /** Returns an event as it would be if it began at {@code from}. */
    private Span span(IcsComponent event, IcsDateParser.Moment from) {
        LocalDateTime begins = moments.inShop(from);
        Optional<IcsComponent.Property> end = event.first("DTEND");
        if (end.isEmpty()) {
            return new Span(
                    event,
                    begins,
                    event.first("DURATION")
                            .map(length -> moments.inShop(lasting(from, length.value())))
                            .orElse(begins));
        }
        IcsDateParser.Moment first = start(event);
        IcsDateParser.Moment last = IcsDateParser.parse(end.get());
        // On its own clock, an event from midnight to midnight stays so across a change to summer time.
        return first.zone().equals(last.zone())
                ? new Span(
                        event,
                        begins,
                        moments.inShop(from.at(from.local().plus(Duration.between(first.local(), last.local())))))
                : new Span(event, begins, begins.plus(Duration.between(moments.inShop(first), moments.inShop(last))));
    }

    private static IcsDateParser.Moment lasting(IcsDateParser.Moment from, String duration) {
        return from.at(from.local()
                .plus(TemporalAmountAdapter.parse(duration.strip().toUpperCase(Locale.ROOT))
                        .getDuration()));
    }
}

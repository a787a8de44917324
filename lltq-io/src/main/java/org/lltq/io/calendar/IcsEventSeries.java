package org.lltq.io.calendar;

import java.time.Duration;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.fortuna.ical4j.model.TemporalAmountAdapter;
import org.lltq.io.calendar.IcsDateParser.Moment;
import org.lltq.message.Message;
import org.lltq.message.refusal.Refusal;

/** The events of one UID: the first with its repeats, and those that move or cancel some of them. */
record IcsEventSeries(IcsDateParser moments, List<IcsComponent> events) {
    /** One occurrence, on the shop's clock. The end is exclusive. */
    record Span(IcsComponent event, LocalDateTime start, LocalDateTime end) {}

    List<Span> spans() {
        List<IcsComponent> changes = latest(true);
        List<IcsComponent> firsts = latest(false);
        List<Span> spans = new ArrayList<>();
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
            Moment id = id(change);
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

    private static Moment id(IcsComponent change) {
        return IcsDateParser.parse(change.first("RECURRENCE-ID").orElseThrow());
    }

    /** A higher SEQUENCE revises an event. Events with an equal SEQUENCE are all kept, since some exporters give every event one UID. */
    private List<IcsComponent> latest(boolean changes) {
        List<IcsComponent> versions = events.stream()
                .filter(event -> event.first("RECURRENCE-ID").isPresent() == changes)
                .toList();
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

    private static Moment start(IcsComponent event) {
        return IcsDateParser.parse(event.first("DTSTART")
                .or(() -> event.first("RECURRENCE-ID"))
                .orElseThrow(() -> Refusal.of(Message.of("icsNoStart"))));
    }

    private List<Span> occurrences(IcsComponent event) {
        Moment start = start(event);
        List<Span> spans = new ArrayList<>(List.of(span(event, start)));
        repeats(event, "RRULE").forEach(repeat -> spans.add(span(event, repeat)));
        for (IcsComponent.Property list : event.all("RDATE")) {
            for (String item : list.value().split(",", -1)) {
                String[] period = item.split("/", 2);
                Moment from = IcsDateParser.parse(period[0], list.parameter("TZID"));
                if (period.length == 1) {
                    spans.add(span(event, from));
                } else {
                    Moment to = period[1].matches("(?i)\\+?P.*")
                            ? lasting(from, period[1])
                            : IcsDateParser.parse(period[1], from.zone());
                    spans.add(new Span(event, moments.inShop(from), moments.inShop(to)));
                }
            }
        }
        Set<Object> gone = Stream.concat(IcsDateParser.listed(event, "EXDATE"), repeats(event, "EXRULE"))
                .map(moment -> key(moments.inShop(moment), moment.wholeDay() || start.wholeDay()))
                .collect(Collectors.toSet());
        spans.removeIf(span -> gone.contains(span.start) || gone.contains(span.start.toLocalDate()));
        return spans;
    }

    private Stream<Moment> repeats(IcsComponent event, String key) {
        return event.all(key).stream().flatMap(rule -> moments.repeats(start(event), rule.value()).stream());
    }

    private static Object key(LocalDateTime time, boolean wholeDay) {
        return wholeDay ? time.toLocalDate() : time;
    }

    private boolean isAt(Span span, Moment moment) {
        boolean wholeDay = moment.wholeDay() || start(span.event).wholeDay();
        return key(span.start, wholeDay).equals(key(moments.inShop(moment), wholeDay));
    }

    /** Returns an event as it would be if it began at {@code from}. */
    private Span span(IcsComponent event, Moment from) {
        LocalDateTime begins = moments.inShop(from);
        Optional<IcsComponent.Property> end = event.first("DTEND");
        if (end.isEmpty()) {
            Optional<Moment> ends = event.first("DURATION").map(length -> lasting(from, length.value()));
            return new Span(event, begins, ends.map(moments::inShop).orElse(begins));
        }
        Moment first = start(event);
        Moment last = IcsDateParser.parse(end.get());
        // On its own clock, an event from midnight to midnight stays so across a change to summer time.
        LocalDateTime ends = first.zone().equals(last.zone())
                ? moments.inShop(from.at(from.local().plus(Duration.between(first.local(), last.local()))))
                : begins.plus(Duration.between(moments.inShop(first), moments.inShop(last)));
        return new Span(event, begins, ends);
    }

    private static Moment lasting(Moment from, String duration) {
        return from.at(from.local()
                .plus(TemporalAmountAdapter.parse(duration.strip().toUpperCase(Locale.ROOT))
                        .getDuration()));
    }
}

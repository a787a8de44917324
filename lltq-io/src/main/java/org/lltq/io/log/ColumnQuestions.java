package org.lltq.io.log;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.lltq.io.ask.Question;
import org.lltq.io.text.Numbers;
import org.lltq.io.text.UserText;
import org.lltq.message.Message;
import org.lltq.message.Setting;

/** Words the doubts about a log's columns as questions. The first can also settle the others. */
final class ColumnQuestions {
    private static final int MOST_OFFERED = 10;
    private static final int LONGEST_EXAMPLE = 24;

    private static final Set<ColumnRole> ESSENTIAL =
            Set.of(ColumnRole.ID, ColumnRole.REQUESTED, ColumnRole.PROMISED, ColumnRole.DELIVERED);

    /** These are seldom mistaken, so they are also offered without the others. */
    private static final Set<ColumnRole> SURER = Set.of(ColumnRole.ID, ColumnRole.REQUESTED);

    private final ColumnMapping mapping;

    ColumnQuestions(ColumnMapping mapping) {
        this.mapping = mapping;
    }

    /** The statuses wait for the deliveries. So does a missing promise, since the delivery may take its only candidate. */
    List<Question> all() {
        List<RoleEvidence> open = mapping.evidence.stream()
                .filter(each -> mapping.isDoubtful(each.role))
                .sorted(Comparator.comparing((RoleEvidence each) -> each.role == ColumnRole.OUTCOME)
                        .thenComparing(each -> each.role == ColumnRole.PROMISED && !mapping.has(each.role))
                        .thenComparing(each -> each.role))
                .toList();
        return open.stream()
                .map(each -> question(each, each.equals(open.get(0))))
                .toList();
    }

    private Question question(RoleEvidence about, boolean isFirst) {
        Optional<SampleColumn> taken = mapping.column(about.role);
        List<Question.Answer> answers = new ArrayList<>();
        about.offered()
                .limit(MOST_OFFERED)
                .forEach(column -> answers.add(new Question.Answer(
                        label(about, column),
                        about.role.column(column.heading.text()),
                        taken.equals(Optional.of(column)))));
        answers.add(new Question.Answer(Message.of("noneOfThese"), about.role.column(""), taken.isEmpty()));
        if (about instanceof StatusEvidence status) {
            answers.addAll(status.answersWithWords());
        } else if (isFirst) {
            Optional<SampleColumn> likeliest = taken.or(
                    () -> about.likeliest(column -> mapping.roleOf(column).isEmpty()));
            Stream.of(likeliest, about instanceof LaterDateEvidence ? Optional.<SampleColumn>empty() : likeliest)
                    .flatMap(column -> Stream.of(ESSENTIAL, SURER).map(roles -> reading(about.role, column, roles)))
                    .distinct()
                    .filter(reading -> reading.size() > 1)
                    .forEach(reading -> answers.add(allAtOnce(reading)));
        }
        Object scope = mapping.sample.isWhole()
                ? ""
                : Message.of(
                        "ofFirstRows", Numbers.grouped(mapping.sample.rows().size()));
        Message doubt = Objects.requireNonNull(mapping.doubts.get(about.role));
        return new Question(
                UserText.key(about.role), Message.of("columnQuestion", about.wording, doubt, scope), answers);
    }

    /** Completes an answer by the likeliest column of each of these roles that is still open. */
    private Map<ColumnRole, Optional<SampleColumn>> reading(
            ColumnRole asked, Optional<SampleColumn> answer, Set<ColumnRole> roles) {
        Map<ColumnRole, Optional<SampleColumn>> reading = new EnumMap<>(Map.of(asked, answer));
        for (RoleEvidence other : mapping.evidence) {
            boolean isOpen =
                    mapping.isDoubtful(other.role) || !mapping.has(other.role) && !mapping.isSettled(other.role);
            if (isOpen && other.role != asked && roles.contains(other.role)) {
                // A date that is not the promise may well be the delivery, and the other way round.
                Optional<SampleColumn> column = mapping.column(asked)
                        .filter(freed ->
                                answer.isEmpty() && other instanceof LaterDateEvidence && !mapping.has(other.role))
                        .or(() -> other.likeliest(each -> !reading.containsValue(Optional.of(each))
                                && mapping.roleOf(each)
                                        .map(holder -> holder == other.role || reading.containsKey(holder))
                                        .orElse(true)));
                if (column.isPresent() || mapping.isDoubtful(other.role)) {
                    reading.put(other.role, column);
                }
            }
        }
        return reading;
    }

    private static Question.Answer allAtOnce(Map<ColumnRole, Optional<SampleColumn>> reading) {
        List<Message> parts = new ArrayList<>();
        List<Setting> choices = new ArrayList<>();
        reading.forEach((role, column) -> {
            String heading = column.map(each -> each.heading.text()).orElse("");
            parts.add(
                    heading.isEmpty()
                            ? Message.of("noColumnFor", role.term())
                            : Message.of("column", role.term(), UserText.quoted(heading)));
            choices.add(role.column(heading));
        });
        return new Question.Answer(Message.of("allAtOnce", parts), choices, false);
    }

    private Message label(RoleEvidence about, SampleColumn column) {
        if (column.isEmpty()) {
            return Message.of("emptyColumnAnswer", column.heading.text());
        }
        List<String> examples = column.examples().stream()
                .map(cell -> UserText.printable(cell.substring(0, Math.min(LONGEST_EXAMPLE, cell.length()))))
                .toList();
        double filled = ColumnRole.DATES.contains(about.role) ? column.dates().length : column.filled();
        Message label = Message.of(
                "columnAnswer",
                column.heading.text(),
                examples,
                filled / mapping.sample.rows().size());
        return about.consequence(column)
                .map(result -> Message.of("answerAndResult", label, result))
                .orElse(label);
    }
}

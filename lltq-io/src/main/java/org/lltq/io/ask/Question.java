package org.lltq.io.ask;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lltq.io.text.Json;
import org.lltq.io.text.Wording;
import org.lltq.message.Message;
import org.lltq.message.Setting;

/**
 * Something about a file that only its owner knows.
 *
 * @param role the role of the column that it is about, or the option that it settles, such as {@code sheet}
 */
public record Question(String role, Message text, List<Answer> answers) {
    private static final String OPTIONS = "log.";

    /**
     * One way to settle a question.
     *
     * @param taken whether the file is read in this way until someone answers
     */
    public record Answer(Message label, List<Setting> choices, boolean taken) {
        public Answer(Message label, Setting choice, boolean taken) {
            this(label, List.of(choice), taken);
        }

        /** Returns both answers as one. */
        public Answer and(Answer other) {
            return new Answer(
                    label,
                    Stream.concat(choices.stream(), other.choices.stream())
                            .distinct()
                            .toList(),
                    false);
        }

        /** Returns the choices as a scenario's {@code log} block has them. */
        public Map<String, List<String>> options() {
            return choices.stream()
                    .collect(Collectors.groupingBy(
                            Question::option, Collectors.mapping(Question::value, Collectors.toList())));
        }

        private Json json(Wording wording) {
            List<String> flags = choices.stream()
                    .flatMap(choice -> Stream.of(Wording.flagName(choice.key()), value(choice)))
                    .toList();
            return Json.of("label", wording.of(label))
                    .with("flags", flags)
                    .with("options", options())
                    .with("taken", taken);
        }
    }

    private static String option(Setting choice) {
        return choice.key().substring(OPTIONS.length());
    }

    private static String value(Setting choice) {
        return choice.value().orElseThrow();
    }

    /** Turns a refusal into a question, if it offers a choice, as between day first and month first. */
    public static Optional<Question> from(Message refusal) {
        List<Answer> answers = refusal.arguments().stream()
                .flatMap(argument -> argument instanceof Setting choice ? Stream.of(choice) : Stream.empty())
                .filter(choice ->
                        choice.key().startsWith(OPTIONS) && choice.value().isPresent())
                .map(choice -> new Answer(Message.verbatim(Wording.PAGE.of(choice)), choice, false))
                .toList();
        return answers.size() < 2
                ? Optional.empty()
                : Optional.of(new Question(option(answers.get(0).choices.get(0)), refusal, answers));
    }

    /** Returns the question in one line, for someone who cannot be asked. */
    public Message asWarning() {
        Object choices = answers.stream()
                .flatMap(answer -> answer.choices.stream())
                .distinct()
                .<Object>map(choice -> choice)
                .reduce((earlier, next) -> Message.of("eitherChoice", earlier, next))
                .orElseThrow();
        return Message.of("openQuestion", text, choices);
    }

    public static Json json(List<Question> questions, Wording wording) {
        return Json.of("unconfirmed", !questions.isEmpty())
                .with(
                        "questions",
                        questions.stream()
                                .map(question -> question.json(wording))
                                .toList());
    }

    private Json json(Wording wording) {
        return Json.of("role", role)
                .with("text", wording.of(text))
                .with(
                        "answers",
                        answers.stream().map(answer -> answer.json(wording)).toList());
    }
}

package org.lltq.server.erp;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lltq.api.InvalidInputException;
import org.lltq.io.ask.Layout;
import org.lltq.io.ask.Question;
import org.lltq.io.text.Json;
import org.lltq.io.text.Wording;
import org.lltq.message.Message;
import org.lltq.message.refusal.Refusal;

/**
 * Something about a folder that only a person can settle. The book keeps it, in the page's words, until then.
 *
 * @param id the same for every file that the same answer would settle
 * @param headings those of the layout that it is about; none for a file that could not be opened
 */
public record FolderQuestion(String id, String text, List<String> headings, List<Answer> answers) {
    private static final int ID_LENGTH = 6;

    /** What an answer does. */
    enum Action {
        APPROVE_LAYOUT("folderApprove"),
        IGNORE_LAYOUT("folderIgnoreLayout"),
        READ_AS(""),
        READ_AGAIN("folderReadAgain"),
        TAKE_FILE("folderTakeFile"),
        IGNORE_FILE("folderIgnoreFile"),
        CLOSE_ORDERS("folderCloseOrders"),
        KEEP_ORDERS("folderKeepOrders"),
        NEVER_CLOSE("folderNeverClose");

        private final String label;

        Action(String label) {
            this.label = label;
        }

        private Answer answer() {
            return new Answer(Wording.PAGE.of(Message.of(label)), this, Map.of());
        }
    }

    /** One way to settle a question; {@code options} say how to read the layout from then on. */
    record Answer(String label, Action action, Map<String, List<String>> options) {}

    /** Makes a question whose id follows from {@code subject}. */
    static FolderQuestion of(Object subject, Message text, List<String> headings, Action... actions) {
        return new FolderQuestion(
                idOf(subject),
                ErpPhrasing.PAGE.of(text),
                headings,
                Stream.of(actions).map(Action::answer).toList());
    }

    /** Passes on a question of the log reader. */
    static FolderQuestion ofReading(Question asked, Layout layout, Message text) {
        List<Answer> answers = Stream.concat(
                        asked.answers().stream()
                                .map(answer ->
                                        new Answer(Wording.PAGE.of(answer.label()), Action.READ_AS, answer.options())),
                        Stream.of(Action.IGNORE_LAYOUT.answer()))
                .toList();
        return new FolderQuestion(
                idOf(List.of(
                        layout.identity(),
                        answers.stream()
                                .map(answer -> new TreeMap<>(answer.options))
                                .toList())),
                ErpPhrasing.PAGE.of(text),
                layout.headings(),
                answers);
    }

    private static String idOf(Object subject) {
        return UUID.nameUUIDFromBytes(subject.toString().getBytes(UTF_8))
                .toString()
                .substring(0, ID_LENGTH);
    }

    static InvalidInputException notOpen(String id) {
        return Refusal.of(Message.of("folderQuestionNotOpen", id));
    }

    Answer answer(int number) {
        if (number < 1 || number > answers.size()) {
            throw Refusal.of(Message.of("folderAnswerRange", number, id, answers.size()));
        }
        return answers.get(number - 1);
    }

    Json json() {
        return Json.of("id", id)
                .with("text", text)
                .with("answers", answers.stream().map(Answer::label).toList());
    }

    /** Returns the question for a terminal, with the flag for each answer. */
    String withFlags() {
        return IntStream.range(0, answers.size())
                .mapToObj(at -> "  --answer " + id + "=" + (at + 1) + "  " + answers.get(at).label + "\n")
                .collect(Collectors.joining("", "\n" + text + "\n", ""));
    }
}

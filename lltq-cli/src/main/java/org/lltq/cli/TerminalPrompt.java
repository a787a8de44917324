package org.lltq.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lltq.io.ask.Question;
import org.lltq.io.text.UserText;
import org.lltq.io.text.Wording;
import org.lltq.message.Message;

/** Puts questions to the person at the terminal. Without one, it gets no answers. */
final class TerminalPrompt {
    private final RootCommand context;
    private final Set<Message> asked = new HashSet<>();

    /** Null if nobody is there, or once the input has ended. */
    private @Nullable BufferedReader keyboard;

    TerminalPrompt(RootCommand context) {
        this.context = context;
        keyboard =
                !context.json && isInteractive() ? new BufferedReader(new InputStreamReader(System.in, UTF_8)) : null;
    }

    /** Java cannot see whether it runs in the background, so the launcher says; without that, a console stands for a person. */
    private static boolean isInteractive() {
        String told = System.getProperty("lltq.interactive");
        return told == null ? System.console() != null : Boolean.parseBoolean(told);
    }

    /** Asks in turn until one is answered. No question is put twice. */
    Optional<Question.Answer> firstAnswer(List<Question> questions) {
        for (Question question : questions) {
            Optional<Question.Answer> answer =
                    keyboard != null && asked.add(question.text()) ? ask(question) : Optional.empty();
            if (answer.isPresent()) {
                return answer;
            }
        }
        return Optional.empty();
    }

    private Optional<Question.Answer> ask(Question question) {
        List<Question.Answer> answers = question.answers();
        boolean takesSeveral = question.role().equals("outcome");
        PrintWriter screen = context.err();
        context.progress().finish();
        screen.println(worded(question.text()));
        for (int at = 0; at < answers.size(); at++) {
            screen.println("  " + (at + 1) + "  " + worded(answers.get(at).label()));
        }
        while (true) {
            screen.print(worded(
                            takesSeveral
                                    ? Message.of("yourAnswers", answers.size())
                                    : Message.of("yourAnswer", answers.size()))
                    + " ");
            screen.flush();
            String typed = readLine();
            List<Question.Answer> picked = picked(typed, answers);
            if (typed.isEmpty() || picked.size() == 1 || picked.size() > 1 && takesSeveral) {
                screen.println();
                return picked.stream().reduce(Question.Answer::and);
            }
        }
    }

    /** Returns the answers whose numbers were typed, or none if anything else was. */
    private static List<Question.Answer> picked(String typed, List<Question.Answer> answers) {
        List<Integer> numbers = Stream.of(typed.split("[\\s,]+"))
                .map(number -> number.matches("\\d{1,3}") ? Integer.parseInt(number) : 0)
                .toList();
        return numbers.stream().allMatch(number -> number >= 1 && number <= answers.size())
                ? numbers.stream().map(number -> answers.get(number - 1)).toList()
                : List.of();
    }

    private static String worded(Message message) {
        return UserText.printable(Wording.TERMINAL.of(message));
    }

    private String readLine() {
        try {
            String line = keyboard == null ? null : keyboard.readLine();
            keyboard = line == null ? null : keyboard;
            return line == null ? "" : line.strip();
        } catch (IOException terminalGone) {
            keyboard = null;
            return "";
        }
    }
}

package org.lltq.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.lltq.api.InvalidInputException;
import org.lltq.api.Shop;
import org.lltq.io.ask.Layout;
import org.lltq.io.ask.Question;
import org.lltq.io.log.LogOptions;
import org.lltq.io.log.LogReader;
import org.lltq.io.log.LogReading;
import org.lltq.io.log.LogSurvey;
import org.lltq.io.text.Wording;
import org.lltq.message.Message;
import org.lltq.message.Reason;

/** Reads a log, asks what is in doubt, and remembers the answers for its layout. Each answer starts the reading afresh. */
final class LogInterview {
    private final Path file;
    private final LayoutFile memory;
    private final RootCommand context;
    private final TerminalPrompt prompt;
    private LogOptions answers = LogOptions.USUAL;

    LogInterview(Path file, LayoutFile memory, RootCommand context) {
        this.file = file;
        this.memory = memory;
        this.context = context;
        prompt = new TerminalPrompt(context);
    }

    LogReading read(LogOptions flags, Shop calendar) {
        while (true) {
            context.progress().step("Reading the log");
            LogSurvey survey = LogSurvey.of(file, file.toString(), flags.over(answers.values()));
            if (getsAnswer(survey.questions())) {
                continue;
            }
            List<Message> warnings = new ArrayList<>();
            try {
                LogReading reading = LogReader.read(survey, calendar, warnings::add);
                if (!getsAnswer(reading.questions())) {
                    conclude(survey.layout(), reading.questions(), warnings);
                    return reading;
                }
            } catch (InvalidInputException refusal) {
                List<Question> open = survey.questionsAfter(Reason.of(refusal));
                if (!getsAnswer(open)) {
                    conclude(survey.layout(), open, warnings);
                    throw refusal;
                }
            }
        }
    }

    /** A pipe could not be read a second time, so nothing is asked about one. */
    private boolean getsAnswer(List<Question> questions) {
        Optional<Question.Answer> answer = Files.isRegularFile(file) ? prompt.firstAnswer(questions) : Optional.empty();
        answer.ifPresent(given -> answers = LogOptions.of(given.options()).over(answers.values()));
        return answer.isPresent();
    }

    private void conclude(Layout layout, List<Question> open, List<Message> warnings) {
        warnings.forEach(context::warn);
        if (!open.isEmpty()) {
            context.printIfRefused(Question.json(open, Wording.TERMINAL));
        }
        if (!answers.values().isEmpty()) {
            keep(answers.answering(layout));
        } else if (!layout.answers().isEmpty()) {
            tell(Message.of("answersRecalled", memory.path()));
        }
    }

    private void keep(Layout answered) {
        try {
            memory.keep(answered);
            tell(Message.of("answersKept", memory.path()));
        } catch (InvalidInputException unwritable) {
            context.warn(Message.of("answersNotKept", Reason.of(unwritable)));
        }
    }

    private void tell(Message message) {
        context.tell(Wording.TERMINAL.of(message));
    }
}

package org.lltq.io.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.lltq.api.InvalidInputException;
import org.lltq.shop.message.Message;
import org.lltq.shop.message.Setting;

class WordingTest {
    private static final Message UNKNOWN = Message.act(
                    "unknownCentres",
                    "{} is not in {}; {}",
                    new Message.Names(List.of("cast, slip --map {}")),
                    Setting.WORK_CENTRES,
                    Setting.of("log.map").to("size=O'Neil's hours"))
            .at("log.csv", 3);

    @Test
    void eachReaderGetsTheirOwnWordsAndTheUsersTextStays() {
        assertThat(Wording.TERMINAL.of(UNKNOWN))
                .isEqualTo(
                        "log.csv, line 3: 'cast, slip --map {}' is not in shop.workCentres; give --map size='O'\\''Neil'\\''s hours'");
        assertThat(Wording.PAGE.of(UNKNOWN))
                .isEqualTo(
                        "line 3: 'cast, slip --map {}' is not in the list of work centres; choose 'O'Neil's hours' for the hours of work");
    }

    @Test
    void aRefusalCanBeWordedAgain() {
        InvalidInputException refusal = Wording.refusal(Message.act(
                "dateOrderUnknown", "{}", Setting.of("log.dateFormat").to("mdy")));
        assertThat(refusal).hasMessage("give --date-format mdy");
        assertThat(Wording.PAGE.of(refusal)).isEqualTo("choose month first");
    }

    @Test
    void repeatsAreMergedAndThePressingComeFirst() {
        List<Message> messages = Stream.of("a", "b", "a")
                .map(name -> Message.detail("weak", "weak for {}", new Message.Names(List.of(name))))
                .collect(Collectors.toList());
        messages.addAll(List.of(
                Message.check("guess", "guessed {}", 1),
                Message.check("guess", "guessed {}", 2),
                Message.act("fault", "wrong")));
        assertThat(Wording.PAGE.all(messages)).containsExactly("wrong", "guessed 1", "guessed 2", "weak for 'a', 'b'");
    }
}

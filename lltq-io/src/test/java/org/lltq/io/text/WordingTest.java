package org.lltq.io.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.lltq.api.InvalidInputException;
import org.lltq.message.Message;
import org.lltq.message.Reason;
import org.lltq.message.Setting;
import org.lltq.message.refusal.Refusal;

class WordingTest {
    private static final Message UNKNOWN = Message.of(
                    "noSuchHeading",
                    Setting.WORK_CENTRES,
                    new Message.Names(List.of("cast, slip --map {}")),
                    Setting.of("role.size"),
                    Setting.of("log.map").to("size=O'Neil's hours"))
            .at("log.csv", 3);

    @Test
    void eachReaderGetsTheirOwnWordsAndTheUsersTextStays() {
        assertThat(Wording.TERMINAL.of(UNKNOWN))
                .isEqualTo(
                        "log.csv, line 3: shop.workCentres names the heading 'cast, slip --map {}' for size, which is not there. give --map size='O'\\''Neil'\\''s hours'");
        assertThat(Wording.PAGE.of(UNKNOWN))
                .isEqualTo(
                        "line 3: the list of work centres names the heading 'cast, slip --map {}' for the hours of work, which is not there. choose 'O'Neil's hours' for the hours of work");
    }

    @Test
    void aKeyThatWasWrittenInADocumentIsNoFlag() {
        assertThat(Wording.TERMINAL.of(Setting.of("log.dateFormat"))).isEqualTo("--date-format");
        assertThat(List.of(Wording.TERMINAL, Wording.CONNECTION))
                .map(wording -> wording.of(Setting.written("log.dateFormat")))
                .containsOnly("log.dateFormat");
    }

    @Test
    void aRefusalCanBeWordedAgain() {
        InvalidInputException refusal =
                Refusal.of(Message.of("verbatim", Setting.of("log.dateFormat").to("mdy")));
        assertThat(Wording.TERMINAL.of(Reason.of(refusal))).isEqualTo("give --date-format mdy");
        assertThat(Wording.PAGE.of(Reason.of(refusal))).isEqualTo("choose month first");
    }

    @Test
    void repeatsAreMergedAndThePressingComeFirst() {
        List<Message> messages = Stream.of("a", "b", "a")
                .map(name -> Message.of("notConverged", new Message.Names(List.of(name))))
                .collect(Collectors.toList());
        messages.addAll(
                List.of(Message.of("exportCaution", 1), Message.of("exportCaution", 2), Message.verbatim("wrong")));
        assertThat(Wording.PAGE.all(messages))
                .containsExactly(
                        "wrong", "1", "2", "The fit for 'a', 'b' did not converge; treat its figures as rough.");
    }
}

package org.lltq.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What leaves a list of open orders. Each case begins with a report of twenty. */
class OpenOrderListsTest extends FollowedFolder {
    @BeforeEach
    void takeTwenty() throws Exception {
        assertThat(save("first.csv", open(1, 20)).get("added").asInt()).isEqualTo(20);
    }

    private void assertInStepWithout(String... delivered) throws Exception {
        assertThat(questions()).isEmpty();
        assertThat(withStatus("delivered")).containsExactlyInAnyOrder(delivered);
    }

    static Stream<String> filtered() {
        return Stream.of(
                open(1, 20, number -> number % 4 == 0),
                open(1, 20, number -> number % 4 != 0),
                open(1, 5),
                open(1, 17),
                open(1, 20, number -> number % 3 != 0 && number != 17 && number != 20),
                OPEN,
                OPEN + "No data found\n");
    }

    @ParameterizedTest
    @MethodSource("filtered")
    void aFilteredListClosesNothingHoweverOftenItComes(String list) throws Exception {
        save("open.csv", list);
        save("open.csv", list.replace("Pin,5", "Pin,6"));
        assertThat(questions()).singleElement().asString().contains("What became of them?");
        assertThat(withStatus("won")).hasSize(20);
        save("open.csv", open(4, 21));
        assertInStepWithout("J1", "J2", "J3");
    }

    @Test
    void whatAPersonClosedComesBackWhenItIsListedAgain() throws Exception {
        save("open.csv", open(15, 21));
        answer("They are done");
        assertThat(withStatus("delivered")).hasSize(14);
        save("open.csv", open(15, 22));
        save("open.csv", open(2, 22).replace("2027-03-03", "2027-03-31"));
        assertInStepWithout("J1");
        assertThat(get("quotes/2").get("promiseDate").asText()).isEqualTo("2027-03-31");
    }

    @Test
    void aPersonMayKeepThemOnceOrForGood() throws Exception {
        save("open.csv", open(1, 5));
        answer("They are still open");
        assertInStepWithout();
        save("open.csv", open(1, 6));
        answer("Reports with these columns never");
        save("open.csv", open(2, 20));
        assertInStepWithout();
    }

    @Test
    void aDateMistypedIntoTheFutureBlocksNothing() throws Exception {
        save("open.csv", open(1, 20) + "J99,Acme,2028-02-22,Pin,5,2028-03-22\n");
        save("open.csv", open(2, 21) + "J99,Acme,2027-02-22,Pin,5,2027-03-22\n");
        assertInStepWithout("J1");
    }

    @Test
    void aFileWhoseTimeIsAheadBlocksNothing() throws Exception {
        save("ahead.csv", open(2, 20), Instant.now().plus(Duration.ofDays(400)));
        save("open.csv", open(3, 20));
        assertInStepWithout("J1", "J2");
    }

    @Test
    void anOrderThatIsEnteredLateBlocksNothing() throws Exception {
        save("open.csv", open(0, 19));
        assertInStepWithout("J20");
        assertThat(withStatus("won")).contains("J0");
    }

    @Test
    void aRowThatCannotBeReadStillCountsAsListed() throws Exception {
        save("open.csv", open(2, 20).replace("2027-02-18", "2027-02-81"));
        assertInStepWithout("J1");
    }

    @Test
    void whatShippedWhileAColumnWasRenamedIsNoticed() throws Exception {
        save("open.csv", open(3, 21).replace("Due Date", "Promised Date"));
        assertThat(withStatus("delivered")).isEmpty();
        answer("Yes");
        assertInStepWithout("J1", "J2");
    }

    @Test
    void whatShippedWhileAnIssueHadNoDataIsNoticed() throws Exception {
        assertThat(save("open.csv", "No data found\n").get("problemCount").asInt())
                .isEqualTo(1);
        save("open.csv", open(3, 21));
        assertInStepWithout("J1", "J2");
    }

    @Test
    void anOldReportOpensNothingAgainHoweverItIsSaved() throws Exception {
        save("open.csv", open(3, 20));
        save("again.csv", "\uFEFF" + open(1, 20).replace("\n", "\r\n").replace(',', ';'));
        save("older.csv", open(1, 19));
        assertThat(withStatus("delivered")).containsExactly("J1", "J2");
        assertThat(questions()).hasSize(2).allMatch(text -> text.contains("passed over"));
    }
}

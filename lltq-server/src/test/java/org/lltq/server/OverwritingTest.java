package org.lltq.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Nothing is overwritten without a word, and every change can be taken back. */
class OverwritingTest extends RunningDesk {
    private static final String RFQ = "'customer': 'oem', 'reference': 'RFQ-1', 'size': '8h', 'quantity': 10";

    private void undoLast(String area, String words) throws Exception {
        JsonNode last = get("changes?area=" + area)
                .get("changes")
                .valueStream()
                .filter(change -> change.get("canUndo").asBoolean())
                .findFirst()
                .orElseThrow();
        assertThat(last.get("words").asText()).contains(words);
        post("changes/" + last.get("id") + "/undo", "");
    }

    @ParameterizedTest
    @CsvSource({"parts, materialDays", "customers, transitDays"})
    void aSavedRecordIsOnlyReplacedBySomebodyWhoHasSeenIt(String list, String field) throws Exception {
        String record = "{'name': '%s', '" + field + "': %d, 'seenVersion': '%s'}";
        String first = call(200, "PUT", list, record.formatted("Acme", 3, "none"))
                .get("version")
                .asText();
        call(200, "PUT", list, record.formatted("Acme", 3, "none"));

        JsonNode refusal = call(409, "PUT", list, record.formatted("ACME", 0, "none"));
        assertThat(refusal.get("text").asText()).contains("in the list already");
        assertThat(refusal.get("currentVersion").asText()).isEqualTo(first);
        call(200, "PUT", list, record.formatted("Acme", 4, first));
        call(409, "PUT", list, record.formatted("Acme", 5, first));

        call(200, "DELETE", list + "?name=Acme", "");
        undoLast("lists", "forgotten");
        undoLast("lists", "saved");
        assertThat(get(list).at("/" + list + "/0/" + field).asInt()).isEqualTo(3);
        undoLast("lists", "saved");
        assertThat(get(list).get("total").asInt()).isZero();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "'customerName': 'Bolt', 'quantities': [10, 50]",
                "'customerName': 'Acme', 'quantities': [10, 60]",
                "'customerName': 'Acme', 'quantities': [10, 50], 'otherDates': ['2027-03-31']"
            })
    void aReferenceOnlyGivesTheEarlierQuoteToTheSameRequest(String other) throws Exception {
        String same = "{" + RFQ + ", 'customerName': 'Acme', 'quantities': [10, 50]}";
        post("quotes", same);
        patch("quotes/1", "{'options': [{'quantity': 10}]}");

        call(200, "POST", "quotes", same);
        assertThat(call(409, "POST", "quotes", "{" + RFQ + ", " + other + "}")
                        .get("detail")
                        .asText())
                .contains("belongs to quote 1");
    }

    @Test
    void aRequestThatIsSentAgainMakesOneQuote() throws Exception {
        String request = "{'customer': 'oem', 'size': '8h', 'requestId': '%s'}";
        post("quotes", request.formatted("a"));
        restart("2027-03-01");

        assertThat(call(200, "POST", "quotes", request.formatted("a")).get("id").asInt())
                .isEqualTo(1);
        assertThat(post("quotes", request.formatted("b")).get("id").asInt()).isEqualTo(2);
    }

    @Test
    void aColleaguesChangeIsNamedBeforeItIsOverwrittenOrUndone() throws Exception {
        String quote = quote("8h");
        JsonNode mine = patch(quote, "{'note': 'Mine'}").get("version");
        JsonNode theirs = patch(quote, "{'price': 700}").get("version");

        JsonNode refusal = call(409, "POST", quote + "/undo", "{'seenVersion': " + mine + "}");

        assertThat(refusal.get("text").asText()).contains("Price set to 700").doesNotContain("Mine");
        assertThat(refusal.get("currentVersion").asText()).isEqualTo(theirs.asText());
        assertThat(get(quote + "/history").get("undoes").asText()).isEqualTo("Price set to 700.");
    }

    @Test
    void countsAreTakenBackFromTheLastAlsoAfterARestart() throws Exception {
        won("40h");
        JsonNode floor = get("floor");
        assertThat(patch("state?preview=true", "{'backlog': '4h'}")
                        .at("/effects/moved")
                        .asInt())
                .isEqualTo(1);
        patch("state", "{'backlog': '4h'}");
        patch("state", "{'backlog': '400h'}");
        restart("2027-03-01");

        call(409, "POST", "changes/" + get("changes?area=floor").at("/changes/1/id") + "/undo", "");
        undoLast("floor", "400 h at the whole shop");
        assertThat(backlog()).isEqualTo(4);
        undoLast("floor", "4 h");

        assertThat(get("floor")).isEqualTo(floor);
        call(404, "POST", "changes/999/undo", "");
    }

    @Test
    void hoursThatReplaceOthersSaySoAndBringThemBack() throws Exception {
        post("exceptions", "{'date': '2027-03-06', 'hours': 4}");

        assertThat(post("exceptions", "{'date': '2027-03-06', 'hours': 6}")
                        .at("/warnings/0")
                        .asText())
                .contains("replaces", "4 h");
        undoLast("floor", "6 h on Sat 6 Mar 2027");

        assertThat(column(get("floor").get("exceptions"), "hours")).containsExactly("4.0");
    }
}

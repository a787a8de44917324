package org.lltq.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Instant;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class AuthorsTest extends RunningDesk {
    private static final String QUOTE = "{'size': '8h', 'customer': 'oem'}";

    private JsonNode as(String name, String method, String path, String body) throws Exception {
        return call(path.equals("quotes") ? 201 : 200, method, path, body, "Lltq-User", name);
    }

    @Test
    void everyKindOfChangeHasItsNameAndTimeAfterARestart() throws Exception {
        Instant before = Instant.now().minusSeconds(1);
        as("Zo%C3%AB+1", "POST", "quotes", QUOTE);
        as("Bo", "PATCH", "quotes/1", "{'status': 'won'}");
        as("100% Cy", "POST", "quotes/1/undo", "");
        patch("quotes/1", "{'note': 'by a program'}");
        as("Di", "POST", "import", "id,requested,outcome\nA,2027-03-01,won\n");
        as("Ed", "PUT", "parts", "{'name': 'SHAFT'}");
        as("Flo", "PATCH", "state", "{'backlog': '30h'}");
        as("Gil", "POST", "changes/" + get("changes").at("/changes/0/id") + "/undo", "");
        restart("2027-03-01");
        JsonNode history = get("quotes/1/history").get("history");
        assertThat(column(history, "by")).containsExactly("Zoë+1", "Bo", "100% Cy", "null");
        assertThat(column(history, "at"))
                .allSatisfy(at -> assertThat(Instant.parse(at)).isBetween(before, Instant.now()));
        assertThat(column(get("quotes/2/history").get("history"), "by")).containsExactly("Di");
        assertThat(get("changes?area=imports").findValuesAsText("by")).containsExactly("Di");
        assertThat(get("changes?area=lists").findValuesAsText("by")).containsExactly("Ed");
        assertThat(get("changes?area=floor").findValuesAsText("by")).containsExactly("Flo", "Gil");
    }

    @Test
    void aConflictNamesTheColleague() throws Exception {
        String seen = "{'seenVersion': '"
                + as("Ann", "POST", "quotes", QUOTE).get("version").asText() + "', ";
        as("Bo", "PATCH", "quotes/1", seen + "'price': 5}");
        assertThat(call(409, "PATCH", "quotes/1", seen + "'price': 6}")
                        .get("text")
                        .asText())
                .contains("(Bo)");
        call(400, "POST", "quotes", QUOTE, "Lltq-User", "two%0Alines");
    }

    @Test
    void behindAProxyOnlyItsHeaderCounts() throws Exception {
        call(201, "POST", "quotes", QUOTE, "X-Remote-User", "nobody asked for this");
        office = new OfficeOptions(Optional.of("X-Remote-User"), Optional.empty(), 0);
        restart("2027-03-01");
        assertThat(call(403, "PATCH", "quotes/1", "{'price': 5}", "Lltq-User", "Boss")
                        .get("detail")
                        .asText())
                .contains("X-Remote-User");
        call(200, "PATCH", "quotes/1", "{'price': 5}", "Lltq-User", "Boss", "x-remote-user", "ann");
        assertThat(column(get("quotes/1/history").get("history"), "by")).containsExactly("null", "ann");
        assertThatThrownBy(() -> new OfficeOptions(Optional.of("Authorization"), Optional.empty(), 0))
                .hasMessageContaining("holds no secret");
    }
}

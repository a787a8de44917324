package org.lltq.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import org.junit.jupiter.api.Test;

/** What an import was told about a layout is kept in the book. */
class RememberedAnswersTest extends RunningDesk {
    private static final String FILE =
            "Job,Order Date,Dt A,Status\nJ1,2027-02-22,2027-03-15,Released\nJ2,2027-02-23,2027-03-16,At plater\n";
    private static final String ANSWERS = "import?won=At+plater&map=promised%3DDt+A";

    @Test
    void aStatusAndAColumnAreExplainedOnce() throws Exception {
        JsonNode first = call(200, "POST", "import?preview=true", FILE);
        assertThat(first.get("questions").findValuesAsText("role")).containsExactly("delivered", "promised", "outcome");
        assertThat(first.at("/warnings/0").asText()).contains("unconfirmed");
        post(ANSWERS + "&preview=true", FILE);
        assertThat(post("import?preview=true", FILE).at("/rows/used").asInt()).isEqualTo(1);

        post(ANSWERS, FILE);
        restart("2027-03-02");
        JsonNode again = importing(FILE.replace("J2", "J3"));
        assertThat(again.get("questions")).isEmpty();
        assertThat(again.get("imported").asInt()).isEqualTo(1);
        assertThat(again.at("/mapping/promised").asText()).isEqualTo("Dt A");
        JsonNode glance = get("uploads/" + post("uploads", FILE).get("upload").asText());
        assertThat(glance.at("/outcomes/1/meaning").asText()).isEqualTo("won");
    }

    @Test
    void theDesksOwnExportGetsNoQuestion() throws Exception {
        won("8h");
        quote("4h");
        assertThat(importing(send("GET", "/api/export", "").body()).get("questions"))
                .isEmpty();
    }

    @Test
    void aRefusalThatOffersAChoiceIsAQuestion() throws Exception {
        JsonNode glance = get("uploads/"
                + post("uploads", "requested,size\n01/02/2027,8").get("upload").asText());
        assertThat(glance.at("/questions/0/answers/1/options/dateFormat/0").asText())
                .isEqualTo("mdy");
    }
}

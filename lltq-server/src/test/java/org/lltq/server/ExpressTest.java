package org.lltq.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.lltq.api.Solution;

/** Selling an express date on one machine of 8 hours a day, where nothing slips and a late day costs 60. */
class ExpressTest extends RunningDesk {
    private static final Solution OFFERING =
            shopWith("express.surcharge=0.5", "slip={weights: {0d: 1}}", "serviceLevel=1");
    private static final String RUSH = "'size': '16h', 'price': 2000";

    @BeforeEach
    void open() {
        shop = OFFERING;
        restart("2027-03-01");
    }

    /** Wins 40 hours, which are done on Monday 8 March. */
    private void weekOfWork(String promise) throws Exception {
        mark(quoted("'size': '40h', 'reference': 'Ahead', 'promiseDate': '" + promise + "'"), "won");
    }

    private JsonNode ask(String fields) throws Exception {
        return post("inquiries", "{'customer': 'oem', " + fields + "}");
    }

    @Test
    void takingItBooksItsDateAndPriceAndPutsTheOrderFirst() throws Exception {
        weekOfWork("2027-03-19");
        String quote = quoted(RUSH);
        assertThat(get(quote).get("express").toString())
                .contains("\"2027-03-03\"", "\"surcharge\":1000.0", "\"onTimeProbability\":1.0");
        assertThat(get(quote + "/letter").get("text").asText())
                .contains("3,000.00. Express", "ship on Wed 3 Mar", "2,000.00. We promise");

        JsonNode order = patch(quote, "{'status': 'won', 'express': true}");

        assertThat(List.of(
                        order.get("firstPromiseDate").asText(),
                        order.get("price").asText(),
                        order.at("/projection/finish").asText()))
                .containsExactly("2027-03-03", "3000.0", "2027-03-03");
        assertThat(column(get("queues").at("/workCentres/0/queue"), "id")).containsExactly("2", "1");
        moveTo("2027-03-03");
        mark(quote, "delivered");
        assertThat(get("reliability").get("express").toString())
                .contains("\"offered\":", "\"taken\":1,\"earned\":1000.0", "\"firstPromiseKept\":1.0");
    }

    @Test
    void thereIsNoneThatSavesUnderTwoDays() throws Exception {
        mark(quoted("'size': '8h', 'promiseDate': '2027-03-31'"), "won");

        assertThat(ask(RUSH + ", 'promiseDate': '2027-03-04'").get("express").isNull())
                .isTrue();
        assertThat(ask(RUSH + ", 'promiseDate': '2027-03-05'")
                        .at("/express/promiseDate")
                        .asText())
                .isEqualTo("2027-03-03");
    }

    @Test
    void thereIsNoneThatPutsAnEarlierPromiseAtRisk() throws Exception {
        weekOfWork("2027-03-09");

        JsonNode answer = ask(RUSH);

        assertThat(answer.get("express").isNull()).isTrue();
        assertThat(answer.get("expressReason").asText()).contains("Ahead (from 100% to 0%)", "16 hours");
        call(409, "PATCH", quoted(RUSH), "{'status': 'won', 'express': true}");
    }

    @Test
    void theSurchargeCoversTheLatenessOfAnOrderThatIsLateAlready() throws Exception {
        weekOfWork("2027-03-04");

        assertThat(ask("'size': '16h', 'price': 2000, 'promiseDate': '2027-03-12'")
                        .at("/express/surcharge")
                        .asDouble())
                .isGreaterThanOrEqualTo(1000);
        assertThat(ask("'size': '16h', 'price': 10, 'promiseDate': '2027-03-12'")
                        .at("/express/surcharge")
                        .asDouble())
                .as("two more days at 60, and the reputation")
                .isGreaterThan(120);
    }

    @Test
    void aSecondExpressOrderWaitsForTheFirst() throws Exception {
        weekOfWork("2027-03-31");
        patch(quoted(RUSH), "{'status': 'won', 'express': true}");

        assertThat(ask(RUSH).at("/express/promiseDate").asText()).isEqualTo("2027-03-05");
    }

    @Test
    void itFollowsANewPriceAndAFreshDate() throws Exception {
        weekOfWork("2027-03-31");
        String quote = quoted(RUSH);

        assertThat(column(patch(quote, "{'price': 1000}").get("options"), "price"))
                .containsExactly("1500.0", "1000.0");
        moveTo("2027-03-02");
        assertThat(patch(quote, "{'freshDate': true}")
                        .at("/express/promiseDate")
                        .asText())
                .isEqualTo("2027-03-04");
        assertThat(patch(quote, "{'status': 'won'}").get("rush").asBoolean()).isFalse();
    }
}

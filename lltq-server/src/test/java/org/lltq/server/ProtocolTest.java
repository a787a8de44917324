package org.lltq.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.net.http.HttpResponse;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lltq.engine.Engine;

class ProtocolTest extends RunningDesk {
    @Test
    void anUnknownQueryParameterIsNamedAndChangesNothing() throws Exception {
        quote("8h");
        JsonNode answer = call(200, "GET", "quotes?limit=5&stauts=won", "");
        assertThat(answer.get("unknownParameters")).map(JsonNode::asText).containsExactly("stauts");
        assertThat(answer.get("quotes")).hasSize(1);
        assertThat(call(200, "GET", "quotes?limit=5", "").has("unknownParameters"))
                .isFalse();
        assertThat(call(200, "GET", "quotes/1?id=2", "")
                        .at("/unknownParameters/0")
                        .asText())
                .isEqualTo("id");
        assertThat(send("GET", "/api/export?a%0D%0Ab=1", "").headers().firstValue("Unknown-Parameters"))
                .contains("a%0D%0Ab");
    }

    @Test
    void aProblemNamesFieldsForAProgramAndLabelsForAPerson() throws Exception {
        JsonNode closed = call(400, "PATCH", quote("8h"), "{'promiseDate': '2027-03-06'}");
        assertThat(closed.get("detail").asText()).startsWith("promiseDate is 2027-03-06, on which the shop is closed;");
        assertThat(closed.get("text").asText())
                .isEqualTo(
                        "The promised date is Sat 6 Mar 2027, on which the shop is closed; the next working day is Mon 8 Mar 2027.");
        JsonNode placed = call(400, "POST", "inquiries", "{'size': '8h', 'materialDays': -1}");
        assertThat(placed.get("detail").asText()).startsWith("the request").contains("materialDays is -1;");
        assertThat(placed.get("text").asText())
                .isEqualTo("The material's lead time is -1; it must be from 0 to 2,500.");
    }

    @Test
    void aWrongMethodIsToldTheRightOnes() throws Exception {
        assertThat(send("DELETE", "/api/quotes/1", "")
                        .headers()
                        .firstValue("Allow")
                        .orElseThrow()
                        .split(", "))
                .containsExactlyInAnyOrder("GET", "HEAD", "PATCH");
        assertThat(send("HEAD", "/api/inquiries", "").headers().firstValue("Allow"))
                .contains("POST");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/",
                "/api/state",
                "/api/quotes/9",
                "/api/quotes?limit=0",
                "/api/export",
                "/api/backup",
                "/api/nothing"
            })
    void headAgreesWithGet(String path) throws Exception {
        HttpResponse<String> get = send("GET", path, "");
        HttpResponse<String> head = send("HEAD", path, "");
        assertThat(head.statusCode()).isEqualTo(get.statusCode());
        assertThat(head.headers().allValues("Content-Type"))
                .isEqualTo(get.headers().allValues("Content-Type"));
        assertThat(head.body()).isEmpty();
    }

    @Test
    void aDateThatWentStaleOnTheScreenIsNotRecorded() throws Exception {
        JsonNode seen = call(200, "POST", "inquiries", "{'size': '8h', 'customer': 'oem'}");
        String body = "{'size': '8h', 'customer': 'oem', 'promiseDate': " + seen.get("promiseDate")
                + ", 'seenOnTimeProbability': " + seen.get("onTimeProbability") + "}";
        call(201, "POST", "quotes", body);
        call(200, "PATCH", quote("80h"), "{'status': 'won'}");
        assertThat(call(409, "POST", "quotes", body).get("detail").asText())
                .contains(seen.get("promiseDate").asText(), "Nothing was recorded");
        assertThat(state().get("openQuotes").asInt()).isOne();
    }

    @Test
    void everyDocumentedRouteAnswersItsExampleAsDocumented() throws Exception {
        server.close();
        server = DeskServer.open(Engine.create(), settings("shop?.db", "127.0.0.1", null, "2027-03-01"), line -> {});
        quote("8h");
        String log = "requested,size\n2027-01-04,8";
        String upload = call(200, "POST", "uploads", log).get("upload").asText();
        Map<String, String> queries = Map.of(
                "delete/api/exceptions",
                "?date=2027-03-06&hours=8",
                "delete/api/routes",
                "?name=bracket",
                "delete/api/parts",
                "?name=p-104",
                "delete/api/customers",
                "?name=acme");
        for (Map.Entry<String, JsonNode> path : Contract.DOCUMENT.get("paths").properties()) {
            for (Map.Entry<String, JsonNode> operation : path.getValue().properties()) {
                JsonNode answers = operation.getValue().get("responses");
                String target = path.getKey()
                                .replace("uploads/{id}", "uploads/" + upload)
                                .replace("changes/{id}", "changes/" + lastChange())
                                .replace("{id}", "1")
                        + queries.getOrDefault(operation.getKey() + path.getKey(), "");
                JsonNode content = operation.getValue().at("/requestBody/content");
                String method = operation.getKey().toUpperCase(Locale.ROOT);
                if (target.endsWith("erp/answers")) {
                    // Its example names a question that only a folder could ask. FolderTest holds its answers to the
                    // document.
                    assertThat(call(
                                            400,
                                            method,
                                            "erp/answers",
                                            content.at("/application~1json/example")
                                                    .toString())
                                    .get("detail")
                                    .asText())
                            .startsWith("no question");
                } else if (answers.at("/200/content").has("application/json")) {
                    call(
                            answers.has("201") ? 201 : 200,
                            method,
                            target.substring("/api/".length()),
                            content.has("application/octet-stream")
                                    ? log
                                    : content.at("/application~1json/example").toString());
                } else {
                    assertThat(send(method, target, "")
                                    .headers()
                                    .firstValue("Content-Type")
                                    .orElseThrow())
                            .startsWith(answers.at("/200/content").fieldNames().next());
                }
            }
        }
    }

    @Test
    void theContractNoticesAStrayFieldAndAWrongType() throws Exception {
        quote("8h");
        JsonNode page = get("quotes");
        ((ObjectNode) page.at("/quotes/0")).put("stray", 1);
        assertThat(Contract.faults("GET", "quotes", 200, page).toString()).contains("stray");
        assertThat(Contract.faults("GET", "state", 200, ((ObjectNode) state()).put("backlogHours", "8"))
                        .toString())
                .contains("backlogHours");
    }

    private String lastChange() throws Exception {
        return get("changes?area=lists").at("/changes/0/id").asText();
    }
}

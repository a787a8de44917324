package org.lltq.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.http.HttpResponse;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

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
}

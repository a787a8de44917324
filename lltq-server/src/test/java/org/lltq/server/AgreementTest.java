package org.lltq.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.net.http.HttpResponse;
import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Plays random weeks of selling and making, and holds the letter, the quote's page, the run sheet and the floor to one another. */
@Tag("slow")
class AgreementTest extends RunningDesk {
    private static final int ACTIONS = 120;
    private static final List<String> QUOTES = List.of(
            "'part': 'SHAFT', 'quantities': [10, 40, 200], 'price': 400",
            "'quantity': 20, 'price': 900, 'operations': [{'workCentre': 'lathe', 'size': '6h'}, {'workCentre': 'plating'}, {'workCentre': 'mill', 'size': '11h'}]",
            "'lines': [{'part': 'SHAFT', 'quantity': 30}, {'part': 'Block', 'quantity': 2, 'operations': [{'workCentre': 'mill', 'size': '9h'}, {'workCentre': 'lathe', 'size': '3h'}]}]");

    private LocalDate today = LocalDate.of(2027, 3, 1);
    private int quotes;

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4})
    void allViewsAgreeAfterEveryStep(long seed) throws Exception {
        openPartsShop();
        Random random = new Random(seed);
        int seen = 0;
        for (int step = 0; step < ACTIONS; step++) {
            String touched = act(random);
            assertLetterAgrees(get(touched), get(touched + "/letter"));
            seen += assertSheetAgrees(get("quotes?limit=500").get("quotes"), get("queues"), get("floor"));
        }
        assertThat(seen).as("operations that were checked").isGreaterThan(ACTIONS);
    }

    private String act(Random random) throws Exception {
        int choice = random.nextInt(20);
        if (choice < 2 || quotes == 0) {
            quotes++;
            return quoted(QUOTES.get(random.nextInt(QUOTES.size())) + ", 'otherDates': ['" + today.plusWeeks(6) + "']");
        }
        String quote = "quotes/" + Math.max(1, quotes - random.nextInt(5));
        if (choice < 6) {
            today = today.plusDays(1);
            moveTo(today.toString());
        } else if (choice < 7) {
            send("POST", "/api/" + quote + "/undo", "");
        } else {
            List<String> changes = get(quote).get("status").asText().equals("open")
                    ? List.of(
                            "'status': 'won', 'option': " + (1 + random.nextInt(3)),
                            "'status': 'won'",
                            "'freshDate': true",
                            "'price': " + (100 + random.nextInt(900)),
                            "'options': [{'quantity': 7}, {'quantity': 70, 'price': 5}]")
                    : List.of(
                            "'operationsDone': " + random.nextInt(3) + ", 'line': " + random.nextInt(2)
                                    + ", 'asBelieved': " + random.nextBoolean(),
                            "'putBack': " + (1 + random.nextInt(2)) + ", 'line': " + random.nextInt(2),
                            "'deliverPieces': " + (1 + random.nextInt(2)) + ", 'line': " + (1 + random.nextInt(2)),
                            "'onHold': " + (random.nextInt(3) == 0),
                            "'rush': " + random.nextBoolean(),
                            "'promiseDate': '" + today.plusDays(random.nextInt(9)) + "'",
                            "'status': '"
                                    + List.of("delivered", "won", "won", "open").get(random.nextInt(4)) + "'");
            HttpResponse<String> answer = send(
                    "PATCH",
                    "/api/" + quote,
                    "{" + changes.get(random.nextInt(changes.size())).replace('\'', '"') + "}");
            assertThat(answer.statusCode()).as(answer.body()).isIn(200, 400, 409);
        }
        return quote;
    }

    private void assertLetterAgrees(JsonNode page, JsonNode letter) {
        boolean won = !page.get("wonOn").isNull();
        List<JsonNode> shown = page.get("options")
                .valueStream()
                .filter(option -> !won || option.get("taken").asBoolean())
                .<JsonNode>map(option ->
                        option.<ObjectNode>deepCopy().without(List.of("option", "onTimeProbability", "taken")))
                .toList();
        assertThat(letter.get("dates")).containsExactlyElementsOf(shown);
        assertThat(shown)
                .anySatisfy(own -> List.of("quantity", "price", "promiseDate")
                        .forEach(key -> assertThat(own.get(key)).isEqualTo(page.get(key))));
        assertThat(letter.get("text").asText().lines().filter(line -> line.contains("We promise")))
                .hasSameSizeAs(shown);
    }

    /** Returns how many operations it checked. */
    private int assertSheetAgrees(JsonNode book, JsonNode sheet, JsonNode floor) {
        List<JsonNode> queued = sheet.findValues("queue").stream()
                .flatMap(JsonNode::valueStream)
                .toList();
        assertThat(Stream.concat(queued.stream(), sheet.get("believedDone").valueStream())
                        .map(step -> step.get("id") + "/" + step.get("line") + "/" + step.get("operation")))
                .as("on %s", today)
                .containsExactlyInAnyOrderElementsOf(book.valueStream()
                        .flatMap(AgreementTest::operationsToDo)
                        .toList());
        for (JsonNode order : floor.get("orders")) {
            List<JsonNode> own = queued.stream()
                    .filter(step -> step.get("id").equals(order.get("id")))
                    .toList();
            assertThat(own.stream()
                            .mapToDouble(step -> step.get("hours").asDouble())
                            .sum())
                    .isCloseTo(order.get("hoursToDo").asDouble(), within(1e-6));
            assertThat(own).allSatisfy(step -> {
                assertThat(step.get("promiseDate")).isEqualTo(order.get("promiseDate"));
                assertThat(step.get("overdue").asBoolean())
                        .isEqualTo(order.at("/projection/risk").asText().equals("overdue"));
            });
        }
        assertThat(floor.get("hoursToDo").asDouble())
                .isGreaterThan(floor.findValues("backlogHours").stream()
                                .mapToDouble(JsonNode::asDouble)
                                .sum()
                        - 1e-4);
        sheet.findValues("queue")
                .forEach(queue -> assertThat(queue.valueStream()
                                .map(step -> step.get("rush").asBoolean()
                                        ? 0
                                        : step.get("overdue").asBoolean() ? 1 : 2)
                                .toList())
                        .isSorted());
        return queued.size();
    }

    /** Lists what the order's page shows as not done. */
    private static Stream<String> operationsToDo(JsonNode order) {
        if (!order.get("status").asText().equals("won") || order.get("onHold").asBoolean()) {
            return Stream.empty();
        }
        List<JsonNode> lines = order.get("lines").isEmpty()
                ? List.of(order)
                : order.get("lines").valueStream().toList();
        return IntStream.range(0, lines.size())
                .filter(line -> lines.get(line).get("piecesDelivered").asDouble()
                        < lines.get(line).get("quantity").asDouble())
                .boxed()
                .flatMap(line -> IntStream.rangeClosed(
                                lines.get(line).get("operationsDone").asInt() + 1,
                                lines.get(line).get("operations").size())
                        .mapToObj(operation -> order.get("id") + "/" + line + "/" + operation));
    }
}

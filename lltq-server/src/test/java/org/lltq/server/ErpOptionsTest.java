package org.lltq.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.FutureTask;
import java.util.concurrent.Semaphore;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.lltq.api.erp.ErpException;
import org.lltq.api.erp.SalesOrder;

class ErpOptionsTest extends RunningDesk {
    private static final LocalDate MONDAY = LocalDate.of(2027, 3, 1);
    private static final String SECRET = "hunter2-secret";

    private static String connection(String url, boolean writing) {
        return "{'kind': 'odoo', 'url': '" + url + "', 'database': 'shop', 'pollSeconds': 3600, 'writePromises': "
                + writing
                + ", 'customers': {'default': 'oem'}, 'products': {'A': {'setup': '120min', 'hoursPerPiece': 2}}}";
    }

    private void connect(boolean writing) throws Exception {
        call(
                200,
                "PUT",
                "erp",
                "{'connection': " + connection("https://erp.invalid", writing) + ", 'secret': '" + SECRET + "'}");
        pass();
    }

    private JsonNode pass() throws Exception {
        return call(200, "POST", "erp/pass", "");
    }

    private JsonNode order(String key) throws Exception {
        JsonNode found = get("quotes?reference=S" + key).get("quotes");
        assertThat(found).hasSize(1);
        return get("quotes/" + found.get(0).get("id"));
    }

    private String date(String key) {
        return erp.get(key).dates().promised().map(LocalDate::toString).orElse("null");
    }

    @Test
    void itOnlyReadsUntilToldAndThenWritesTheDesksOwnDate() throws Exception {
        won("120h");
        String expected = call(200, "POST", "inquiries", "{'size': '22h', 'customer': 'oem', 'price': 3000}")
                .get("promiseDate")
                .asText();
        erp.quote("1", MONDAY, "a", 10);
        connect(false);
        assertThat(erp.writes).isEmpty();
        assertThat(Stream.of("sizeHours", "customerName", "promiseDate")
                        .map(order("1")::get)
                        .map(JsonNode::asText))
                .containsExactly("22.0", "Acme <b>", "null");
        connect(true);
        pass();
        assertThat(erp.writes).containsExactly("1");
        assertThat(date("1"))
                .isEqualTo(expected)
                .isEqualTo(order("1").get("promiseDate").asText());
        assertThat(order("1").get("statedOnTimeProbability"))
                .isEqualTo(order("1").get("onTimeProbability"));
        String revision = get("desk").get("revision").asText();
        assertThat(pass().at("/lastPass/read").asInt()).isZero();
        assertThat(get("desk").get("revision").asText()).isEqualTo(revision);
    }

    @Test
    void itsOwnDateFollowsTheLinesAndAPersonsIsOnlyJudged() throws Exception {
        erp.quote("1", MONDAY, "A", 1);
        connect(true);
        String first = date("1");
        erp.type("1", LocalDate.parse(first));
        pass();
        assertThat(erp.writes).hasSize(1);
        erp.resize("1", 30);
        pass();
        String second = date("1");
        assertThat(second)
                .isGreaterThan(first)
                .isEqualTo(order("1").get("firstPromiseDate").asText());
        erp.type("1", MONDAY.plusDays(2));
        assertThat(pass().at("/lastPass/typed/0/onTimeProbability").asDouble(1)).isZero();
        erp.type("1", LocalDate.parse(second));
        erp.resize("1", 50);
        pass();
        assertThat(erp.writes).hasSize(2);
        erp.type("1", null);
        pass();
        assertThat(erp.writes).hasSize(3);
    }

    @Test
    void aConfirmedOrderIsNeverWrittenKeepsItsFirstPromiseAndEndsWithItsLastShipment() throws Exception {
        erp.quote("1", MONDAY, "A", 9);
        erp.quote("2", MONDAY, "A", 9);
        erp.type("1", MONDAY.plusDays(18));
        erp.become("1", SalesOrder.Stage.CONFIRMED, MONDAY, 0);
        erp.become("2", SalesOrder.Stage.CONFIRMED, MONDAY, 0);
        connect(true);
        assertThat(order("1").get("statedOnTimeProbability").asDouble()).isGreaterThan(0.9);
        assertThat(backlog()).isEqualTo(40);
        erp.become("2", SalesOrder.Stage.LOST, MONDAY, 0);
        moveTo("2027-03-03");
        erp.become("1", SalesOrder.Stage.CONFIRMED, MONDAY.plusDays(1), 4.5);
        erp.type("1", MONDAY.plusDays(25));
        pass();
        assertThat(order("1").get("hoursDelivered").asDouble()).isEqualTo(10);
        assertThat(order("2").get("status").asText()).isEqualTo("cancelled");
        moveTo("2027-03-24");
        erp.become("1", SalesOrder.Stage.DELIVERED, MONDAY.plusDays(22), 9);
        pass();
        assertThat(Stream.of("status", "wonOn", "deliveredOn", "firstPromiseDate", "promiseDate")
                        .map(order("1")::get)
                        .map(JsonNode::asText))
                .containsExactly("delivered", "2027-03-01", "2027-03-23", "2027-03-19", "2027-03-26");
        assertThat(erp.writes).isEmpty();
    }

    @Test
    void aChangeAtTheDeskStandsUntilTheErpSpeaksOfTheSameThing() throws Exception {
        erp.quote("1", MONDAY, "A", 9);
        erp.become("1", SalesOrder.Stage.CONFIRMED, MONDAY, 0);
        connect(false);
        call(200, "PATCH", "quotes/1", "{'size': '50h'}");
        erp.type("1", MONDAY.plusDays(9));
        pass();
        assertThat(backlog()).isEqualTo(50);
        erp.resize("1", 4);
        pass();
        assertThat(backlog()).isEqualTo(10);
        erp.become("1", SalesOrder.Stage.QUOTATION, MONDAY, 0);
        pass();
        assertThat(backlog()).isZero();
    }

    @Test
    void unlistedBadAndDeletedOrdersStopNoOther() throws Exception {
        importing("id,requested,size,outcome\nS4,2027-02-26,3,open");
        erp.quote("1", MONDAY, "=Z<i>", 1);
        erp.quote("2", MONDAY, "A", 1e9);
        erp.quote("3", MONDAY, "A", 1);
        erp.quote("4", MONDAY, "A", 1);
        erp.become("3", SalesOrder.Stage.CONFIRMED, MONDAY, 0);
        connect(true);
        assertThat(erp.writes).containsExactly("1", "4");
        assertThat(order("4").get("id").asInt()).isEqualTo(1);
        assertThat(pass().at("/lastPass/problems").findValuesAsText("words"))
                .satisfiesExactly(words -> assertThat(words).contains("S2", "check the quantities"));
        erp.delete("1");
        erp.delete("3");
        erp.resize("2", 1);
        assertThat(pass().at("/lastPass/problemCount").asInt()).isZero();
        assertThat(order("3").get("status").asText()).isEqualTo("cancelled");
        assertThat(erp.writes).containsExactly("1", "4", "2");
    }

    @Test
    void aDateTypedBetweenReadingAndWritingIsKept() throws Exception {
        connect(true);
        erp.at = step -> {
            if (step.equals("write")) {
                erp.type("1", MONDAY.plusDays(30));
            }
        };
        erp.quote("1", MONDAY, "A", 1);
        pass();
        pass();
        assertThat(erp.writes).isEmpty();
        assertThat(order("1").get("promiseDate").asText()).isEqualTo("2027-03-31");
    }

    @Test
    void whateverFailsWheneverNothingIsLostOrDoubled() throws Exception {
        SplittableRandom random = new SplittableRandom(14);
        Map<String, LocalDate> typed = new HashMap<>();
        connect(true);
        int made = 0;
        erp.at = step -> {
            if (random.nextInt(4) == 0) {
                throw new ErpException(ErpException.Kind.UNAVAILABLE, "cut at " + step);
            }
        };
        for (int turn = 0; turn < 150; turn++) {
            String key = "" + random.nextInt(made + 1);
            int action = erp.get(key) == null ? 0 : random.nextInt(7);
            switch (action) {
                case 0 -> erp.quote("" + made++, MONDAY, "A", 1 + random.nextInt(5));
                case 1, 2 -> erp.resize(key, 1 + random.nextInt(20));
                case 3 -> {
                    typed.put(key, MONDAY.plusDays(400 + turn));
                    erp.type(key, typed.get(key));
                }
                case 4 -> erp.become(key, SalesOrder.Stage.values()[random.nextInt(3)], MONDAY, 0);
                default -> {
                    if (turn % 5 == 0) {
                        restart("2027-03-01");
                        connect(true);
                    }
                }
            }
            pass();
        }
        erp.at = step -> {};
        pass();
        pass();
        assertThat(get("quotes?limit=500").get("quotes")).hasSize(made);
        assertThat(erp.writes).hasSizeGreaterThan(made);
        for (int number = 0; number < made; number++) {
            String key = "" + number;
            SalesOrder sale = erp.get(key);
            JsonNode quote = order(key);
            assertThat(quote.get("promiseDate").asText()).isEqualTo(date(key));
            assertThat(quote.get("sizeHours").asDouble())
                    .isEqualTo(2 + 2 * sale.lines().get(0).quantity());
            assertThat(quote.get("status").asText())
                    .matches(List.of("open", "lost|cancelled", "won")
                            .get(sale.stage().ordinal()));
            if (typed.containsKey(key)) {
                assertThat(sale.dates().promised()).hasValue(typed.get(key));
            } else if (sale.stage() == SalesOrder.Stage.QUOTATION) {
                erp.writes.clear();
                erp.resize(key, 400);
                pass();
                assertThat(erp.writes).as("still lltq's own").contains(key);
            }
        }
    }

    @Test
    void aFailureIsShownWithoutTheSecretAndTheDeskQuotesMeanwhile() throws Exception {
        connect(true);
        CountDownLatch asked = new CountDownLatch(1);
        Semaphore answer = new Semaphore(0);
        erp.at = step -> {
            asked.countDown();
            answer.acquireUninterruptibly();
            throw new IllegalStateException("bad " + SECRET);
        };
        FutureTask<JsonNode> hanging = new FutureTask<>(this::pass);
        new Thread(hanging).start();
        asked.await();
        won("8h");
        get("erp");
        get("desk");
        answer.release(99);
        assertThat(hanging.get().at("/status/error").asText()).contains("bad [secret]");
        assertThat(get("desk").at("/erp/succeededAt").isTextual()).isTrue();
        assertThat(call(502, "POST", "erp/history", "").toString()).doesNotContain(SECRET);
        for (String path : List.of("erp", "export", "backup", "scenario")) {
            assertThat(send("GET", "/api/" + path, "").body()).doesNotContain(SECRET);
        }
        assertThat(erp.opened.get(0).toString()).doesNotContain(SECRET);
    }

    @Test
    void aSecretGoesOnlyWhereItWasEnteredFor() throws Exception {
        connect(true);
        String elsewhere = "{'connection': " + connection("http://other.invalid", true);
        call(400, "PUT", "erp", elsewhere + "}");
        call(200, "PUT", "erp", "{'connection': " + connection("https://erp.invalid", false) + "}");
        assertThat(call(200, "PUT", "erp", elsewhere + ", 'secret': 'another'}")
                        .get("warnings")
                        .toString())
                .contains("plain HTTP");
        pass();
        restart("2027-03-01");
        assertThat(pass().at("/status/needsSecret").asBoolean()).isTrue();
        connectionFile =
                Optional.of(Files.writeString(folder.resolve("erp.yaml"), connection("https://file.invalid", true)));
        restart("2027-03-01");
        pass();
        call(409, "PUT", "erp", elsewhere + ", 'secret': 'x'}");
        call(409, "DELETE", "erp", "");
        assertThat(erp.opened.stream()
                        .map(opened -> opened.url().getHost() + " " + opened.secret())
                        .distinct())
                .containsExactly("erp.invalid " + SECRET, "other.invalid another", "file.invalid from-the-environment");
    }

    @Test
    void aConnectionThatDoesNotFitIsRefused() throws Exception {
        connect(false);
        Map.of(
                        "'shop'",
                        "'other'|a book of its own",
                        "'oem'",
                        "'nobody'|unknown customer class",
                        "'odoo'",
                        "'oddo'|odoo",
                        "'120min'",
                        "'2d'|hours or minutes",
                        "https://",
                        "https://me:pw@|address alone",
                        "'pollSeconds'",
                        "'password'|never holds")
                .forEach((from, to) -> assertThatCode(() -> assertThat(call(
                                                400,
                                                "PUT",
                                                "erp",
                                                "{'secret': 's3', 'connection': "
                                                        + connection("https://erp.invalid", true)
                                                                .replace(from, to.split("\\|")[0])
                                                        + "}")
                                        .get("detail")
                                        .asText())
                                .contains(to.split("\\|")[1])
                                .doesNotContain("me:pw"))
                        .doesNotThrowAnyException());
    }

    @Test
    void workThatIsGoneIsNamedAndNoDateIsClaimed() throws Exception {
        erp.quote("1", MONDAY, "A", 1);
        erp.quote("2", MONDAY, "A", 1);
        erp.quote("3", MONDAY, "A", 1);
        connect(true);
        erp.put("1", SalesOrder.Stage.QUOTATION, erp.get("1").dates());
        erp.put("2", SalesOrder.Stage.QUOTATION, erp.get("2").dates(), new SalesOrder.Line("Z", 90, 0, List.of()));
        erp.resize("3", 1.01);
        erp.put("4", SalesOrder.Stage.QUOTATION, erp.get("1").dates());
        JsonNode pass = pass().get("lastPass");
        assertThat(pass.get("problems").findValuesAsText("words"))
                .hasSize(1)
                .allMatch(words -> words.contains("earlier size") && words.contains("earlier lines"));
        assertThat(pass.get("warnings").toString()).contains("passed over: 'S4'", "judged from their past orders");
        assertThat(order("2").get("sizeHours").isNull()).isTrue();
        assertThat(pass.get("written")).hasSize(erp.writes.size() - 3);
    }

    @Test
    void ordersThatAllVanishAtOnceAreKept() throws Exception {
        List<String> keys = List.of("1", "2", "3");
        for (String key : keys) {
            erp.quote(key, MONDAY, "A", 4);
            erp.become(key, SalesOrder.Stage.CONFIRMED, MONDAY, 0);
        }
        connect(false);
        keys.forEach(erp::delete);
        assertThat(pass().get("warnings").toString()).contains("no longer shows 3 of its 3");
        assertThat(backlog()).isEqualTo(30);
    }
}

package org.lltq.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Base64;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;

/** Names, backups and a proxy, as the people of an office meet them. */
class OfficeIT extends Browsing {

    @Test
    void aBrowserIsAskedForItsNameOnceAndSeesHowSafeTheBookIs() throws Exception {
        office = new OfficeOptions(Optional.empty(), Optional.empty(), 14);
        server.close();
        server = start("Dropbox/works.db", "127.0.0.1", null, "2027-03-01");
        String order = quote("8h");
        browser.get(server.url() + "/?unnamed#book");
        read("main", "seems to be synced");
        read("#backups", "The last daily backup was made on");
        look("book-backups");
        press("#won-1");
        press("#dismiss");
        read("#book-status", "needs a name");
        assertThat(get(order).get("status").asText()).isEqualTo("open");
        press("#won-1");
        find("#user-name");
        look("name");
        type("#user-name", CUSTOMER, Keys.ENTER);
        read("#book-status", "is won");
        browser.navigate().refresh();
        press("#delivered-1");
        read("#book-status", "is delivered");
        read("#author", CUSTOMER);
        press("a[href='#order/1']");
        assertThat(read("#history", CUSTOMER)).containsPattern("\\d{4}, \\d\\d:\\d\\d, Müller");
        look("order-names");
    }

    @Test
    void theManualsNginxSignsPeopleInAtASubPathOnAnotherPort() throws Exception {
        requestsFail = true;
        office = new OfficeOptions(Optional.of("X-Remote-User"), Optional.empty(), 0);
        server.close();
        server = start("shop.db", "127.0.0.1", "secret", "2027-03-01");
        try (Nginx nginx = Nginx.before(server, "secret", "jörg:{PLAIN}word\n", folder)) {
            String signIn = "Basic " + Base64.getEncoder().encodeToString("jörg:word".getBytes(UTF_8));
            sendAlways(Map.of("Authorization", signIn, "X-Remote-User", "the boss"));
            browser.get(nginx.url() + "#import");
            read("#author", "jörg");
            upload("id,requested,outcome\nRFQ-1,2027-03-01,lost\n" + "\n".repeat(1 << 20));
            press("#next");
            press("#confirm");
            read("#imported", "added 1");
            open("book", "Book");
            press("a[href='#order/1']");
            press("#mark-won");
            read("#history", "Won");
            assertThat(browser.executeAsyncScript(
                            "fetch('api/quotes', {method: 'POST', body: arguments[0]}).then(made => arguments[1](made.headers.get('Location')))",
                            "{\"size\": \"8h\", \"customer\": \"oem\"}"))
                    .isEqualTo(nginx.url() + "api/quotes/2");
            assertThat(column(
                            call(200, "GET", "quotes/1/history", "", "Authorization", "Bearer secret")
                                    .get("history"),
                            "by"))
                    .containsExactly("jörg", "jörg");
            server.close();
            read("#connection", "cannot be reached");
        } finally {
            sendAlways(Map.of());
        }
    }

    private static void sendAlways(Map<String, String> headers) {
        browser.executeCdpCommand("Network.enable", Map.of());
        browser.executeCdpCommand("Network.setExtraHTTPHeaders", Map.of("headers", headers));
    }
}

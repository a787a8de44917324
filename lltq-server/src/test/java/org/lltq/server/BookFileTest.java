package org.lltq.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.Statement;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.lltq.api.InvalidInputException;
import org.lltq.server.book.Book;
import org.sqlite.SQLiteConfig;

class BookFileTest extends RunningDesk {
    @Test
    void aBackupOfARunningDeskOpensWithTheSameState() throws Exception {
        call(200, "PATCH", quote("40h"), "{'status': 'won'}");
        call(200, "PATCH", "state", "{'backlog': '30h'}");
        quote("8h");
        JsonNode state = state();
        CLIENT.send(
                HttpRequest.newBuilder(URI.create(server.url() + "/api/backup")).build(),
                HttpResponse.BodyHandlers.ofFile(folder.resolve("copy.db")));
        quote("4h");
        server.close();
        server = start("copy.db", "127.0.0.1", null, "2027-03-01");
        assertThat(state()).isEqualTo(state);
    }

    @Test
    void aReadersLockIsNotBlamedOnTheDisk() throws Exception {
        try (Connection reader = new SQLiteConfig()
                        .createConnection(
                                "jdbc:sqlite:" + folder.resolve("shop?.db").toUri());
                Statement statement = reader.createStatement()) {
            statement.executeUpdate("BEGIN");
            statement.executeQuery("SELECT count(*) FROM quotes").close();
            assertThat(call(503, "POST", "quotes", "{'size': '8h', 'customer': 'oem'}")
                            .get("detail")
                            .asText())
                    .contains("another program")
                    .doesNotContain("disk");
        }
        assertThat(quote("8h")).isEqualTo("quotes/1");
    }

    @Test
    void aBookThatIsOverwrittenUnderTheDeskConfirmsNothing() throws Exception {
        String early = quote("8h");
        byte[] backup = Files.readAllBytes(folder.resolve("shop?.db"));
        String late = quote("4h");
        Files.write(folder.resolve("shop?.db"), backup);
        for (String order : List.of(early, late)) {
            assertThat(call(500, "PATCH", order, "{'status': 'won'}")
                            .get("detail")
                            .asText())
                    .contains("replaced", "nothing was changed");
        }
        call(500, "POST", "quotes", "{'size': '8h', 'customer': 'oem'}");
        call(500, "GET", "backup", "");
        assertThat(folder.resolve("shop?.db")).hasBinaryContent(backup);
    }

    @Test
    void aCopyForADryRunIsWholeOrFails() throws Exception {
        quote("8h");
        try (Book copy = Book.copyOf(folder.resolve("shop?.db"))) {
            assertThat(copy.size()).isOne();
        }
        byte[] bytes = Files.readAllBytes(folder.resolve("shop?.db"));
        Path cut = Files.write(folder.resolve("cut.db"), Arrays.copyOf(bytes, bytes.length / 2));
        assertThatThrownBy(() -> Book.copyOf(cut)).hasMessageContaining("is damaged");
    }

    @Test
    void aDamagedBookIsCalledSo() throws Exception {
        quote("8h");
        byte[] bytes = Files.readAllBytes(folder.resolve("shop?.db"));
        Arrays.fill(bytes, 4096, 8192, (byte) 7);
        Files.write(folder.resolve("damaged.db"), bytes);
        assertThatThrownBy(() -> start("damaged.db", "127.0.0.1", null, "2027-03-01"))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("damaged.db", "is damaged", "restore a backup");
    }
}

package org.lltq.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The page chooses a folder, but only within the directory that the desk was started with. */
class ReportDirectoryTest extends RunningDesk {
    private Path shared;
    private Path elsewhere;

    @BeforeEach
    void shareADirectory() throws IOException {
        shared = Files.createDirectories(folder.resolve("shared/sales"))
                .getParent()
                .toRealPath();
        elsewhere = Files.createDirectory(folder.resolve("shared-not"));
        Files.setLastModifiedTime(
                Files.writeString(elsewhere.resolve("open.csv"), FollowedFolder.open(1, 3)), FileTime.fromMillis(0));
        Files.createSymbolicLink(shared.resolve("link"), elsewhere);
        reportDirectory = Optional.of(shared);
        restart("2027-03-01");
    }

    private JsonNode connect(int status, Object path) throws Exception {
        return call(
                status,
                "PUT",
                "erp",
                "{'connection': {'kind': 'folder', 'folder': '" + path + "', 'pollSeconds': 3600}}");
    }

    @Test
    void aChosenFolderIsFollowedAfterARestartWithTheSameDirectory() throws Exception {
        assertThat(get("erp").get("folders"))
                .map(JsonNode::asText)
                .containsExactly(shared.toString(), shared.resolve("sales").toString());
        connect(200, "sales");
        restart("2027-03-01");
        Files.move(elsewhere.resolve("open.csv"), shared.resolve("sales/open.csv"));
        assertThat(post("erp/pass", "").at("/status/needsSecret").asBoolean()).isFalse();
        assertThat(state().get("openOrders").asInt()).isEqualTo(3);

        reportDirectory = Optional.empty();
        restart("2027-03-01");
        assertThat(post("erp/pass", "").at("/status/error").asText()).contains("--reports");
        assertThat(connect(400, "sales").get("detail").asText()).contains("only in a connection file");
    }

    @Test
    void nothingOutsideIsRead() throws Exception {
        for (Object path : List.of("..", "../shared-not", elsewhere, "link", "missing")) {
            assertThat(connect(400, path).get("detail").asText()).contains("does not exist within");
        }
        Path link = Files.createSymbolicLink(shared.resolve("sales/open.csv"), elsewhere.resolve("open.csv"));
        connect(200, "sales");
        assertThat(post("erp/pass", "").at("/questions/0/text").asText()).contains("leads out");
        Files.delete(link);
        Files.delete(shared.resolve("sales"));
        Files.createSymbolicLink(shared.resolve("sales"), elsewhere);
        assertThat(post("erp/pass", "").at("/status/error").asText()).contains("leads out");
        assertThat(state().get("openOrders").asInt()).isZero();
    }
}

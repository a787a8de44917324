package org.lltq.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The installed command, on a folder of reports. */
class FolderSyncIT {
    @TempDir
    Path folder;

    private Run sync(Object... more) {
        Object[] command = {
            Run.INSTALLATION.resolve("bin/lltq"),
            "sync",
            Run.example("small-shop.yaml"),
            "--connection",
            "erp.yaml",
            "--book",
            "shop.db",
            "--today=2027-03-01"
        };
        return Run.process(folder, Map.of(), command, more);
    }

    @Test
    void aPageIsTakenAndAWorkbookOnceItsLayoutIsApproved() throws IOException {
        Path reports = Files.createDirectory(folder.resolve("in"));
        Files.writeString(folder.resolve("erp.yaml"), "version: 1\nkind: folder\nfolder: in\n");
        Path page = Files.writeString(
                reports.resolve("open.html"),
                "<table><tr><td>Order No<td>Order Date<td>Due Date<tr><td>A1<td>2027-02-22<td>2027-03-15</table>");
        Files.setLastModifiedTime(page, FileTime.fromMillis(0));
        Path workbook = Files.copy(
                Run.ROOT.resolve("lltq-report/src/test/resources/inputs/calc.xls"), reports.resolve("quotes.xls"));
        Files.setLastModifiedTime(workbook, FileTime.fromMillis(1000));

        String told = sync().succeeded().out();
        assertThat(told).contains("1 new", "not in step", "quotes.xls is held back");
        String approval = told.replaceFirst("(?s).*?--answer (\\w+=1).*", "$1");
        JsonNode pass = sync("--answer", approval, "--json").json();
        assertThat(pass.get("questions")).isEmpty();
        assertThat(pass.get("added").asInt()).isPositive();
        sync("--answer", approval).refused("no question");
    }
}

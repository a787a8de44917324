package org.lltq.server;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** A planner follows a folder from the page, answers its question, and takes the answer back. */
class FolderIT extends Browsing {
    private void save(Path file, String content, int minute) throws IOException {
        Path whole = Files.setLastModifiedTime(
                Files.writeString(folder.resolve("next"), content), FileTime.fromMillis(60_000L * minute));
        Files.move(whole, file);
    }

    @Test
    void aFilteredReportIsAskedAbout() throws Exception {
        Path reports = Files.createDirectory(folder.resolve("reports"));
        reportDirectory = Optional.of(reports);
        restart("2027-03-01");
        save(reports.resolve("monday.csv"), FollowedFolder.open(1, 20).replace("J20", MARKUP), 1);
        visit("erp");
        set("#erp-kind", "folder");
        find("#erp-folder");
        press("#erp-connect");
        read("#erp-brief", "in step");
        save(reports.resolve("this-week.csv"), FollowedFolder.open(1, 5), 2);
        press("#erp-pass");
        read(".question", "lacks 15 open orders");
        read("#erp-brief", "answer 1 question");
        look("folder-question");
        press(".answers button");
        read("#imports", "15 changes");
        press("#imports button");
        read("dialog", "takes back its changes to 15 quotes");
        look("folder-undo");
        press("#confirm");
        read(".question", "lacks 15 open orders");

        visit("import");
        upload(FollowedFolder.open(19, 22).replace("Pin,5", "Pin,8"));
        press("#next");
        read("#additions", "J22");
        press("#add-all");
        look("import-preview");
        press("#confirm");
        read("main #imported", "added 0 quotes, and updated 1");
    }
}

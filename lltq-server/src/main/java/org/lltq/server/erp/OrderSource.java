package org.lltq.server.erp;

import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.lltq.api.erp.Finding;
import org.lltq.api.spi.Connector;
import org.lltq.io.erp.ConnectionFile;
import org.lltq.io.text.Wording;
import org.lltq.message.Message;
import org.lltq.server.book.BookEntry;
import org.lltq.server.desk.Desk;

/** Where a desk's orders come from: an ERP system, or a folder of its reports. */
public interface OrderSource {
    ConnectionFile file();

    /** Returns a pass that follows this source into the desk's book. A dry run writes only to the book, so give it a copy. */
    Pass pass(Desk desk, boolean dryRun);

    static OrderSource of(ConnectionFile file, List<Connector> connectors, String secret) {
        return file.folder().isPresent()
                ? new ReportFolder(file, Optional.empty())
                : new RedactingSession(file, connectors, secret);
    }

    /** One round after another with a source. */
    interface Pass {
        /** Refuses a connection that does not fit the shop, or a book that follows another system. */
        void requireFit();

        SyncReport run();

        /** Makes a pass after taking a person's answers. Each is the number of an answer, from 1, under the id of its question. */
        default SyncReport run(Map<String, Integer> answers) {
            answers.keySet().stream().findAny().ifPresent(id -> {
                throw FolderQuestion.notOpen(id);
            });
            return run();
        }

        /** Returns what a person must answer before the book is in step. */
        default List<FolderQuestion> questions() {
            return List.of();
        }

        /** Tells what can be seen and written, and what is missing. Nothing is changed. */
        List<Finding> check();

        /** Returns the whole history as entries, for a set-up to learn from. The book stays as it is. */
        List<BookEntry> history(ZoneId zone, Consumer<Message> warnings);

        static Finding finding(String topic, Message text, boolean missing) {
            return new Finding(topic, Wording.CONNECTION.of(text), missing);
        }
    }
}

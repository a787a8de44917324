package org.lltq.cli;

import java.nio.file.Path;
import org.lltq.server.Restoration;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "restore",
        description = "Check a backup, and put it in the place of the book, which is kept. Stop the desk first.",
        footer = {"%nExamples:", "  lltq restore backup.db", "  lltq restore shop.db.backups/shop-2027-03-01.db shop.db"
        })
final class RestoreCommand extends Subcommand {
    @Parameters(index = "0", paramLabel = "BACKUP", description = "The backup, which stays as it is.")
    Path backup;

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "BOOK",
            description = "The book to replace or create (default: lltq/shop.db in your home folder).")
    Path book = DeskCommand.USUAL_BOOK;

    @Override
    public void run() {
        Restoration done = Restoration.of(backup, book, context::relay);
        context.print(done::json, done::text);
    }
}

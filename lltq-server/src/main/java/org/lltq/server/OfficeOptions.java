package org.lltq.server;

import java.nio.file.Path;
import java.util.Optional;
import org.lltq.message.Message;
import org.lltq.message.Setting;
import org.lltq.message.refusal.Refusal;

/**
 * What a desk needs to know when several people rely on it.
 *
 * @param userHeader the header in which a proxy names the person whom it has signed in
 * @param backupFolder nothing for a folder beside the book
 * @param backupsKept how many daily backups to keep; 0 makes none
 */
public record OfficeOptions(Optional<String> userHeader, Optional<Path> backupFolder, int backupsKept) {
    public static final OfficeOptions NONE = new OfficeOptions(Optional.empty(), Optional.empty(), 0);

    public OfficeOptions {
        if (backupsKept < 0) {
            throw Refusal.of(Message.of("backupsKeptRange", Setting.of("--keep-backups"), backupsKept));
        }
        if (userHeader
                .filter(name -> !name.matches("(?i)(?!(proxy-)?authorization$|cookie$)[\\w-]+"))
                .isPresent()) {
            throw Refusal.of(Message.of("userHeaderUnfit", Setting.of("--user-header"), userHeader.get()));
        }
    }
}

package org.lltq.server.book;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.lltq.message.Message;

/** Tells whether a book lies where SQLite's locks and its journal cannot be relied on. It goes by the usual signs, and can miss one. */
public final class BookLocation {
    private static final Pattern SYNCED_FOLDER = Pattern.compile(
            "(OneDrive|Dropbox)( ?[-(].*)?|Google ?Drive|My Drive|Shared drives|iCloud ?Drive|Mobile Documents|CloudStorage|Nextcloud|ownCloud|Box Sync|SynologyDrive|pCloudDrive",
            Pattern.CASE_INSENSITIVE);
    /** What Dropbox, Syncthing, Google Drive, Nextcloud and ownCloud leave at the top of a folder of any name. */
    private static final List<String> SYNC_MARKS =
            List.of(".dropbox.cache", ".stfolder", ".tmp.driveupload", ".nextcloudsync.log", ".owncloudsync.log");

    private static final Pattern NETWORK_TYPE = Pattern.compile(
            "nfs\\d?|cifs|smb\\w*|afpfs|afs|webdav|davfs|9p|ceph|vboxsf|fuse\\.(sshfs|rclone|glusterfs|s3fs|gvfsd-fuse)");

    private BookLocation() {}

    /** Takes a book that exists. */
    public static Optional<Message> warning(Path book) {
        try {
            Path real = book.toRealPath();
            return synced(real).isPresent()
                    ? synced(real)
                    : onNetwork(real, Files.getFileStore(real).type());
        } catch (IOException unknown) {
            return Optional.empty();
        }
    }

    private static Optional<Message> synced(Path book) {
        return Stream.iterate(book.getParent(), Objects::nonNull, Path::getParent)
                .filter(folder -> SYNCED_FOLDER
                                .matcher(String.valueOf(folder.getFileName()))
                                .matches()
                        || SYNC_MARKS.stream().map(folder::resolve).anyMatch(Files::exists))
                .findFirst()
                .map(folder -> Message.of("bookInSyncedFolder", folder));
    }

    /** Windows reports a share by the type of the disk behind it, so there the path must tell. */
    static Optional<Message> onNetwork(Path book, String fileSystemType) {
        return NETWORK_TYPE.matcher(fileSystemType).matches() || book.toString().startsWith("\\\\")
                ? Optional.of(Message.of("bookOnNetwork", book))
                : Optional.empty();
    }
}

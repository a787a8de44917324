package org.lltq.io.file;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.lltq.api.InvalidInputException;
import org.lltq.message.Message;
import org.lltq.message.refusal.Refusal;

/** Says in a user's words why a file could not be used. */
public final class FileErrors {
    private FileErrors() {}

    public static InvalidInputException reading(Path file, IOException cause) {
        return Refusal.of(Message.of("fileUnreadable", file, reason(file, cause)));
    }

    public static InvalidInputException writing(Path file, IOException cause) {
        return Refusal.of(Message.of("fileUnwritable", file, reason(file, cause)));
    }

    private static Message reason(Path file, IOException cause) {
        if (cause instanceof NoSuchFileException) {
            return Message.of("noSuchFile");
        }
        if (cause instanceof AccessDeniedException) {
            return Message.of("fileAccessDenied");
        }
        if (Files.isDirectory(file)) {
            return Message.of("fileIsFolder");
        }
        if (cause instanceof java.nio.file.FileAlreadyExistsException clash) {
            return Message.of("fileInTheWay", String.valueOf(clash.getFile()));
        }
        String detail = cause instanceof FileSystemException system ? system.getReason() : cause.getMessage();
        return Message.of("fileSystemSaid", Message.verbatim(detail));
    }
}

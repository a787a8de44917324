package org.lltq.io.file;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.lltq.api.InvalidInputException;

/** Says in a user's words why a file could not be used. */
public final class FileErrors {
    private FileErrors() {}

    public static InvalidInputException reading(Path file, IOException cause) {
        return new InvalidInputException(file + ": cannot be read: " + reason(file, cause));
    }

    public static InvalidInputException writing(Path file, IOException cause) {
        return new InvalidInputException(file + ": cannot be written: " + reason(file, cause));
    }

    private static String reason(Path file, IOException cause) {
        if (cause instanceof NoSuchFileException) {
            return "there is no such file; check the name and the folder";
        }
        if (cause instanceof AccessDeniedException) {
            return "permission denied; choose another place or change its rights";
        }
        if (Files.isDirectory(file)) {
            return "it is a folder; name a file";
        }
        if (cause instanceof java.nio.file.FileAlreadyExistsException clash) {
            return clash.getFile() + " is a file, where a folder is needed; choose another place";
        }
        String detail = cause instanceof FileSystemException system ? system.getReason() : cause.getMessage();
        return detail + "; check the path and the disk";
    }
}

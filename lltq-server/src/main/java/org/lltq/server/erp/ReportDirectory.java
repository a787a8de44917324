package org.lltq.server.erp;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.lltq.message.Message;
import org.lltq.message.Setting;
import org.lltq.message.refusal.Refusal;

/** The directory within which the page may choose a folder. A symbolic link counts by where it leads. */
public record ReportDirectory(Path root) {
    private static final int DEEPEST = 3;
    private static final int MOST_OFFERED = 200;

    public static ReportDirectory of(Path given) {
        return new ReportDirectory(realPath(given)
                .filter(Files::isDirectory)
                .orElseThrow(() -> Refusal.of(Message.of("reportDirectoryMissing", Setting.of("--reports"), given))));
    }

    private static Optional<Path> realPath(Path path) {
        try {
            return Optional.of(path.toRealPath());
        } catch (IOException missing) {
            return Optional.empty();
        }
    }

    /** Refuses a path outside and a missing one alike, so that nothing is told of other directories. */
    void require(Path path) {
        if (realPath(path).filter(real -> real.startsWith(root)).isEmpty()) {
            throw Refusal.of(Message.of("outsideReportDirectory", path, root));
        }
    }

    /** Returns the directory and the folders in it, the nearest first. */
    List<String> folders() {
        List<Path> all = new ArrayList<>();
        List<Path> level = List.of(root);
        for (int depth = 0; depth <= DEEPEST; depth++) {
            all.addAll(level);
            level = depth == DEEPEST
                    ? List.of()
                    : level.stream()
                            .flatMap(folder -> foldersIn(folder).stream())
                            .limit(MOST_OFFERED)
                            .toList();
        }
        return all.stream().limit(MOST_OFFERED).map(Path::toString).toList();
    }

    private static List<Path> foldersIn(Path folder) {
        try (Stream<Path> children = Files.list(folder)) {
            return children.filter(child -> Files.isDirectory(child, LinkOption.NOFOLLOW_LINKS))
                    .filter(child -> !String.valueOf(child.getFileName()).startsWith("."))
                    .sorted()
                    .toList();
        } catch (IOException | UncheckedIOException unreadable) {
            return List.of();
        }
    }
}

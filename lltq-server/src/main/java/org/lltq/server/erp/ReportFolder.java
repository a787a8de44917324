package org.lltq.server.erp;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.lltq.api.erp.ErpException;
import org.lltq.io.erp.ConnectionFile;
import org.lltq.io.log.LogReading;
import org.lltq.message.Message;
import org.lltq.server.desk.Desk;

/** A folder into which an ERP saves its reports. */
record ReportFolder(ConnectionFile file) implements OrderSource {
    /** lltq's own file, which it never reads. */
    static final String DATES = "lltq-dates.csv";

    /** A file that was changed this recently is watched for as long again, in case it is still growing. */
    private static final Duration SETTLING = Duration.ofSeconds(2);

    private static final Pattern REPORT =
            Pattern.compile("[^.~].*\\.(csv|tsv|txt|xlsx|xls|ods|html?)", Pattern.CASE_INSENSITIVE);

    /** A file as it stands. */
    record Report(Path path, long size, long modified) {
        static Report of(Path path) throws IOException {
            return new Report(
                    path, Files.size(path), Files.getLastModifiedTime(path).toMillis());
        }

        String name() {
            return String.valueOf(path.getFileName());
        }

        String stamp() {
            return size + " " + modified;
        }

        boolean isYoungerThan(Duration age) {
            return Math.abs(System.currentTimeMillis() - modified) < age.toMillis();
        }

        boolean isUnchanged() {
            try {
                return equals(of(path));
            } catch (IOException gone) {
                return false;
            }
        }
    }

    ConnectionFile.Folder settings() {
        return file.folder().orElseThrow();
    }

    @Override
    public Pass pass(Desk desk, boolean dryRun) {
        return new FolderPass(desk, this, dryRun);
    }

    /** Returns the reports, oldest first. */
    List<Report> reports() {
        List<Report> reports = new ArrayList<>();
        try (DirectoryStream<Path> files = Files.newDirectoryStream(settings().path())) {
            for (Path path : files) {
                String name = String.valueOf(path.getFileName());
                if (REPORT.matcher(name).matches()
                        && !name.toLowerCase(Locale.ROOT).startsWith("lltq-dates")
                        && Files.isRegularFile(path)) {
                    reports.add(Report.of(path));
                }
            }
        } catch (IOException | DirectoryIteratorException e) {
            throw new ErpException(
                    ErpException.Kind.UNAVAILABLE,
                    Message.of("folderUnreadable", settings().path()).toString());
        }
        reports.sort(Comparator.comparingLong(Report::modified).thenComparing(Report::name));
        return reports;
    }

    /** Returns the reports that have stopped growing. */
    static List<Report> settled(List<Report> reports) {
        try {
            if (reports.stream().anyMatch(report -> report.isYoungerThan(SETTLING))) {
                Thread.sleep(SETTLING.toMillis());
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return List.of();
        }
        return reports.stream()
                .filter(report -> report.size > 0 && report.isUnchanged())
                .toList();
    }

    /** Tells whether a text ends in the middle of a row: without a line break, and with fewer cells than its headings. */
    static boolean breaksOff(Path path, byte[] content, LogReading reading) {
        if (!path.toString().matches("(?is).*\\.(csv|tsv|txt)") || endsItsLine(content)) {
            return false;
        }
        int[] cells = new int[2];
        reading.sheet().read((line, row) -> {
            cells[line == reading.headingLine() ? 0 : 1] = row.size();
            return true;
        });
        return cells[1] < cells[0];
    }

    /** Tells whether the content ends in a line break, which in UTF-16 may be followed by a zero byte. */
    private static boolean endsItsLine(byte[] content) {
        int last = content.length - 1 - (content.length > 1 && content[content.length - 1] == 0 ? 1 : 0);
        return last >= 0 && (content[last] == '\n' || content[last] == '\r');
    }
}

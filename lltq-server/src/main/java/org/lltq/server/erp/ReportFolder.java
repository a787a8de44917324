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
import java.util.Optional;
import java.util.regex.Pattern;
import org.lltq.api.erp.ErpException;
import org.lltq.io.ask.Layout;
import org.lltq.io.ask.Layouts;
import org.lltq.io.erp.ConnectionFile;
import org.lltq.io.log.LogOptions;
import org.lltq.io.log.LogSurvey;
import org.lltq.message.Message;
import org.lltq.server.desk.Desk;
import org.lltq.server.desk.DeskLayouts;

/**
 * A folder into which an ERP saves its reports.
 *
 * @param within what a folder that was chosen on the page must not leave
 */
record ReportFolder(ConnectionFile file, Optional<ReportDirectory> within) implements OrderSource {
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

    void requireWithin(Path path) {
        within.ifPresent(directory -> directory.require(path));
    }

    List<Layout> approvedLayouts() {
        return settings().layouts().orElse(List.of());
    }

    /** Takes a first look at a report. The connection's answers about its layout come before the desk's. */
    LogSurvey survey(Report report, Desk desk) {
        requireWithin(report.path);
        Layouts layouts = DeskLayouts.of(desk);
        for (Layout approved : approvedLayouts()) {
            layouts = layouts.with(LogOptions.of(approved.answers()).answering(layouts.of(approved.headings())));
        }
        return LogSurvey.of(
                report.path,
                report.name(),
                LogOptions.of(settings().log())
                        .withFamiliar(desk.book().recentAttributes())
                        .withLayouts(layouts)
                        .withRemembered(desk.quoter().scenario().log()));
    }

    /** Returns the reports, oldest first. */
    List<Report> reports() {
        requireWithin(settings().path());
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
}

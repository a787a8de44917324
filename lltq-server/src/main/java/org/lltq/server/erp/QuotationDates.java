package org.lltq.server.erp;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.lltq.api.InvalidInputException;
import org.lltq.io.file.AtomicFile;
import org.lltq.io.text.CsvWriter;
import org.lltq.io.text.Wording;
import org.lltq.message.Message;
import org.lltq.server.book.BookEntry;
import org.lltq.server.book.QuoteStatus;
import org.lltq.server.desk.Desk;
import org.lltq.server.desk.OpenQuotes;
import org.lltq.shop.orders.DatedOffer;
import org.lltq.shop.orders.Item;
import org.lltq.shop.promise.InquiryAppraisal;

/** The file of dates for the open quotations, which an ERP without a connector can import, or a salesperson can open. */
final class QuotationDates {
    private static final int MOST_QUOTATIONS = 500;

    private final Desk desk;
    private final Path file;
    private List<Object> writtenAt = List.of();

    QuotationDates(Desk desk, Path file) {
        this.desk = desk;
        this.file = file;
    }

    /** Writes the file if its content has changed. If another program holds it open, the next pass tries again. */
    void write(SyncReport report, boolean dryRun) {
        List<Object> now = List.of(desk.today(), desk.book().revision());
        if (now.equals(writtenAt) && Files.exists(file)) {
            return;
        }
        StringWriter text = new StringWriter();
        CsvWriter csv = new CsvWriter(text);
        csv.row("reference", "customer", "part", "quantity", "promiseDate", "onTimeProbability", "orderBy", "remark");
        List<SyncReport.Date> dates = new ArrayList<>();
        desk.book().before(Long.MAX_VALUE).stream()
                .filter(entry -> entry.statusOn(desk.today()) == QuoteStatus.OPEN)
                .limit(MOST_QUOTATIONS)
                .forEach(entry -> row(entry, csv).ifPresent(dates::add));
        try {
            if (!Files.exists(file)
                    || !Arrays.equals(Files.readAllBytes(file), text.toString().getBytes(UTF_8))) {
                if (!dryRun) {
                    AtomicFile.writeString(file, text.toString());
                }
                report.written.addAll(dates);
            }
            writtenAt = now;
        } catch (IOException | InvalidInputException e) {
            report.warnings.add(Message.of("folderDatesNotWritten", file));
        }
    }

    private Optional<SyncReport.Date> row(BookEntry entry, CsvWriter csv) {
        Optional<InquiryAppraisal> appraisal = new OpenQuotes(desk).appraisal(entry);
        Optional<DatedOffer> offer = appraisal
                .flatMap(found -> found.offer())
                .filter(found -> !ErpPromisePlanner.expectsToMiss(found.terms().onTimeProbability()));
        Item item = entry.order().item();
        csv.row(
                entry.name(),
                entry.namedCustomer(),
                item.part(),
                item.quantity().orElse(Double.NaN),
                offer.map(DatedOffer::date).orElse(null),
                offer.map(found -> Math.floor(100 * found.terms().onTimeProbability()) / 100)
                        .orElse(null),
                offer.map(found -> appraisal.orElseThrow().orderBy(found)).orElse(null),
                appraisal
                        .map(found -> offer.isPresent()
                                ? Wording.PAGE.sentences(found.reasons())
                                : Wording.PAGE.of(Message.of("folderNoDate", found.earliestSafe())))
                        .orElse(Wording.PAGE.of(Message.of("folderNoWork"))));
        return offer.map(found -> new SyncReport.Date(
                entry.id(), entry.name(), found.date(), found.terms().onTimeProbability()));
    }
}

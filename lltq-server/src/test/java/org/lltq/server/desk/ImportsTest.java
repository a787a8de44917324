package org.lltq.server.desk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.lltq.engine.Engine;
import org.lltq.io.file.InputFile;
import org.lltq.io.log.LogOptions;
import org.lltq.io.log.LogReader;
import org.lltq.io.log.LogSurvey;
import org.lltq.io.tree.Documents;
import org.lltq.server.DeskServer;
import org.lltq.server.book.Book;
import org.lltq.server.book.BookEntry;
import org.lltq.server.book.QuoteStatus;
import org.lltq.server.setup.ShopSettings;

/** An import beside people who go on quoting, and beside the heap's limit. */
class ImportsTest {
    @TempDir
    Path folder;

    private final Book book = new Book(Optional.empty());
    private final Desk desk =
            new Desk(book, new DeskClock(Optional.of(LocalDate.of(2027, 3, 1))), Engine.create(), line -> {});

    @AfterEach
    void close() {
        desk.close();
        book.close();
    }

    private LogSurvey survey(int rows, String status) throws IOException {
        String text = IntStream.rangeClosed(1, rows)
                .mapToObj(row -> "Q" + row + ",2027-02-26,4," + status + ",2027-04-15\n")
                .collect(Collectors.joining("", "Quote No,Requested,Hours,Status,Promised\n", ""));
        return LogSurvey.of(Files.writeString(folder.resolve("log.csv"), text), "log.csv", LogOptions.USUAL);
    }

    private void add(LogSurvey survey, ImportPlan.Refused refused) {
        desk.imports()
                .add(
                        LogReader.read(survey, desk.quoter().shop(), told -> {}),
                        refused,
                        ImportBatch.ofFile(desk, "log.csv"),
                        told -> {});
    }

    @Test
    @Timeout(120)
    void whatIsStoredWhileAFileIsPlannedNeitherWaitsNorIsLost() throws IOException {
        ShopSettings.adoptFile(desk, Engine.create().solve(DeskServer.demonstration()));
        add(survey(1, "quoted"), ImportPlan.Refused.NONE);
        BookEntry first = desk.find(1);
        Runnable colleague = () -> {
            new QuoteChanges(desk)
                    .change(
                            1,
                            Precondition.of(Documents.json("{}", "test")),
                            false,
                            draft -> draft.set(first.notes().withCustomerName("Acme")));
            desk.store(writes -> writes.add(BookEntry.of(
                    book.nextTurn(),
                    QuoteStatus.OPEN,
                    first.order().toBuilder().id("Q2").build())));
        };
        // The refusals are looked up once the plan is made, and before it is stored.
        add(
                survey(2, "won"),
                new ImportPlan.Refused(
                        id -> CompletableFuture.runAsync(colleague)
                                .thenApply(done -> false)
                                .join(),
                        line -> false));
        assertThat(book.entries()).map(BookEntry::marked).containsExactly(QuoteStatus.WON, QuoteStatus.WON);
        assertThat(desk.find(1).customerName()).isEqualTo("Acme");
        assertThat(desk.quoter().ledger().on(desk.today()).openOrders()).isEqualTo(2);
    }

    @Test
    void aFileThatWouldNotFitIsRefusedBeforeItsRowsAreKept() throws IOException {
        HeapBudget budget = new HeapBudget(book, 64L * InputFile.MEGABYTE);
        budget.require(survey(1000, "won").sheet());
        assertThatThrownBy(() -> budget.require(survey(20_000, "won").sheet()))
                .hasMessageContainingAll("log.csv", "too large", "64 MB", "-Xmx");
    }

    @Test
    @Timeout(120)
    void aWriteThatCannotWaitForAnImportIsToldWhy() throws Exception {
        ShopSettings.adoptFile(desk, Engine.create().solve(DeskServer.demonstration()));
        LogSurvey survey = survey(1, "won");
        CompletableFuture<Void> importing;
        // Holding the desk makes the storing last as long as that of a large file.
        synchronized (desk) {
            importing = CompletableFuture.runAsync(() -> add(survey, ImportPlan.Refused.NONE));
            assertThatThrownBy(() -> {
                        while (!importing.isDone()) {
                            desk.imports().awaitStored();
                            Thread.sleep(10);
                        }
                    })
                    .hasMessageContaining("storing a large import");
        }
        importing.join();
        desk.imports().awaitStored();
        assertThat(book.size()).isOne();
    }
}

package org.lltq.server.desk;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.lltq.io.text.UserText;
import org.lltq.message.Message;
import org.lltq.server.book.BookWrites;
import org.lltq.server.book.DeskChange;
import org.lltq.server.book.ImportTrace;
import org.lltq.shop.floor.CapacityHistory;

/** The transactions of one import or one pass, which are undone together. */
public final class ImportBatch {
    private final Desk desk;
    private final String subject;
    private final long turn;
    private final Map<String, String> earlierSettings = new HashMap<>();
    /** The settings that others may write too. */
    private final Set<String> shared = new HashSet<>();

    private Message title;
    private boolean noted;
    private ImportTrace trace = ImportTrace.NONE;
    private CapacityHistory capacity = CapacityHistory.NONE;

    private ImportBatch(Desk desk, String subject, Message title) {
        this.desk = desk;
        this.subject = subject;
        this.title = title;
        turn = desk.book().nextTurn();
        watch(DeskLayouts.SETTING);
    }

    public static ImportBatch ofFile(Desk desk, String name) {
        return new ImportBatch(desk, "file", Message.of("historyImportOf", UserText.printable(name)));
    }

    /** Begins a pass. Undoing it also puts back the setting in which the folder keeps its memory. */
    public static ImportBatch ofFolder(Desk desk, String memorySetting) {
        ImportBatch batch = new ImportBatch(desk, "folder", Message.verbatim(""));
        batch.earlierSettings.put(
                memorySetting, desk.book().setting(memorySetting).orElse(""));
        return batch;
    }

    public void setTitle(Message words) {
        title = words;
    }

    /** Lists the batch among the desk's changes even if it changes no quote. */
    public void listAnyway() {
        noted = true;
    }

    void watch(String setting) {
        shared.add(setting);
        earlierSettings.putIfAbsent(setting, desk.book().setting(setting).orElse(""));
    }

    public void store(Consumer<BookWrites> work) {
        desk.store(writes -> {
            work.accept(writes);
            note(writes, CapacityHistory.NONE);
        });
    }

    /** Adds what a transaction has done. Call it last in the transaction. */
    void note(BookWrites writes, CapacityHistory added) {
        trace = trace.plus(writes.trace(shared));
        capacity = capacity.plus(added);
        long made = trace.addedIds().count();
        if (noted || made > 0 || !trace.turns().isEmpty()) {
            writes.made(
                    turn,
                    new DeskChange(
                            DeskChange.Area.IMPORTS, subject, earlierSettings, capacity, CapacityHistory.NONE, trace),
                    Message.of("historyImportCounts", title, made, trace.turns().size()));
        }
    }
}

package org.lltq.server.erp;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import org.lltq.server.book.Book;
import org.lltq.server.book.RecordJson;

/** What the book remembers of a folder's reports. What is written here is read by every later release. */
final class FolderMemory {
    private static final String SETTING = "erpFolder";
    private static final int CONTENTS_KEPT = 500;

    /** The options by which the files were read; under others they are read again. */
    String terms = "";

    /** The size and time of each file when it was last handled, by name. */
    final Map<String, String> stamps = new TreeMap<>();

    /** Why each refused file was not taken, by name. */
    final Map<String, String> problems = new TreeMap<>();

    /** The newest file of each kind of report, by the headings of that kind. */
    final Map<String, Series> series = new TreeMap<>();

    private final List<String> contents = new ArrayList<>();

    /**
     * The newest file of one report.
     *
     * @param asOf the latest day on which anything in it happened
     * @param listed the references in it, if it lists only open orders
     * @param closed those that were closed because it lacked them, and that come back if it was merely cut short
     * @param doubted those that it lacked too, but were too many to believe
     */
    record Series(long modified, LocalDate asOf, Set<String> listed, Set<String> closed, Set<String> doubted) {}

    static FolderMemory of(Book book, String terms) {
        FolderMemory memory = book.setting(SETTING)
                .map(text -> RecordJson.read(text, FolderMemory.class))
                .orElseGet(FolderMemory::new);
        if (!memory.terms.equals(terms)) {
            memory.terms = terms;
            memory.stamps.clear();
            memory.contents.clear();
        }
        return memory;
    }

    boolean hasTaken(byte[] content) {
        return contents.contains(UUID.nameUUIDFromBytes(content).toString());
    }

    void noteTaken(byte[] content) {
        contents.add(UUID.nameUUIDFromBytes(content).toString());
        contents.subList(0, Math.max(0, contents.size() - CONTENTS_KEPT)).clear();
    }

    void save(Book.Writes writes) {
        writes.set(SETTING, RecordJson.text(this));
    }
}

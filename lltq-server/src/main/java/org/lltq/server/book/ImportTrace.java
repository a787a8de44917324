package org.lltq.server.book;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * What an import or a pass did to the book. Later releases read this record.
 *
 * @param added the ids of the entries that it made
 * @param turns those of its changes to entries
 * @param written the settings as it left them. Undoing it leaves alone any that has changed since
 */
public record ImportTrace(List<Ids> added, List<Long> turns, Map<String, String> written) {
    public static final ImportTrace NONE = new ImportTrace(List.of(), List.of(), Map.of());

    /** The ids above {@code after}, up to {@code last}. */
    public record Ids(long after, long last) {}

    public LongStream addedIds() {
        return added.stream().flatMapToLong(ids -> LongStream.rangeClosed(ids.after + 1, ids.last));
    }

    public ImportTrace plus(ImportTrace later) {
        Map<String, String> all = new TreeMap<>(written);
        all.putAll(later.written);
        return new ImportTrace(
                Stream.concat(added.stream(), later.added.stream()).toList(),
                Stream.concat(turns.stream(), later.turns.stream()).toList(),
                all);
    }
}

package org.lltq.server.book;

import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;

/**
 * What a person typed at the desk, which an imported file must not overwrite.
 *
 * @param terms whether the work, the price or the promise was changed after the quote was made
 * @param facts the names of the single facts that were typed
 */
public record HandEdits(boolean terms, List<String> facts) {
    public static final HandEdits NONE = new HandEdits(false, List.of());

    public HandEdits plus(boolean changedTerms, Collection<String> more) {
        return new HandEdits(
                terms || changedTerms,
                Stream.concat(facts.stream(), more.stream()).distinct().sorted().toList());
    }
}

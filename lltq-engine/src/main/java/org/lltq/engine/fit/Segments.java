package org.lltq.engine.fit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.eclipse.collections.impl.map.mutable.primitive.ObjectIntHashMap;
import org.lltq.api.log.LoggedQuote;
import org.lltq.api.log.QuoteLog;

/** The customer classes of a log. Where it names many customers, the small ones share a class. */
final class Segments {
    private static final int MOST = 8;
    private static final int FEWEST_QUOTES_AMONG_MANY = 30;

    final List<String> names = new ArrayList<>();
    final int pooled;
    private final ObjectIntHashMap<String> index = new ObjectIntHashMap<>();

    Segments(QuoteLog log) {
        ObjectIntHashMap<String> counts = new ObjectIntHashMap<>();
        log.quotes().forEach(quote -> counts.addToValue(quote.customer(), 1));
        List<String> named = counts.keySet().stream()
                .filter(name -> !name.isEmpty())
                .sorted(Comparator.<String>comparingInt(name -> -counts.get(name))
                        .thenComparing(name -> name))
                .toList();
        List<String> kept = counts.size() <= MOST
                ? named
                : named.stream()
                        .filter(name -> counts.get(name) >= FEWEST_QUOTES_AMONG_MANY)
                        .limit(MOST - 1)
                        .toList();
        names.addAll(kept);
        pooled = named.size() - kept.size();
        String rest = kept.isEmpty() ? "all" : "other";
        if (kept.size() < counts.size() && !names.contains(rest)) {
            names.add(rest);
        }
        counts.forEachKey(name -> index.put(name, names.indexOf(kept.contains(name) ? name : rest)));
    }

    int indexOf(LoggedQuote quote) {
        return index.get(quote.customer());
    }
}

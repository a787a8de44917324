package org.lltq.io.log;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.lltq.io.file.Resources;
import org.lltq.io.text.UserText;
import org.lltq.io.tree.Documents;
import org.lltq.io.tree.Node;

/** The usual headings and status words, from vocabulary.yaml. */
final class Vocabulary {
    /** Ranks from here up are guesses. A lower rank is a better match. */
    static final int GUESS = 10_000;

    static final int NO_MATCH = Integer.MAX_VALUE;

    private static final int BY_SUBJECT = 1000;
    private static final int BY_PATTERN = 5000;
    private static final Node WORDS =
            Documents.parse(Resources.text(Vocabulary.class.getResourceAsStream("vocabulary.yaml")), "the vocabulary");
    private static final Map<String, Set<String>> LISTS = new ConcurrentHashMap<>();
    private static final Map<ColumnRole, Map<String, Integer>> RANKS = new EnumMap<>(ColumnRole.class);
    private static final Map<ColumnRole, Pattern> PATTERNS = new EnumMap<>(ColumnRole.class);

    static {
        for (ColumnRole role : ColumnRole.values()) {
            Node own = WORDS.get("roles").get(UserText.key(role));
            Map<String, Integer> ranks = new HashMap<>();
            words(own, "headings").forEach(heading -> ranks.putIfAbsent(heading, ranks.size()));
            List<String> affixes = own.optional("affixes") == null
                    ? List.of()
                    : words(WORDS.get("affixes"), own.get("affixes").text());
            for (String subject : words(own, "subjects")) {
                int rank = BY_SUBJECT + ranks.size();
                affixes.stream()
                        .flatMap(affix -> Stream.of(subject + affix, affix + subject))
                        .forEach(heading -> ranks.putIfAbsent(heading, rank));
            }
            words(own, "guesses").forEach(heading -> ranks.putIfAbsent(heading, GUESS + ranks.size()));
            RANKS.put(role, ranks);
            Optional.ofNullable(own.optional("pattern"))
                    .ifPresent(pattern -> PATTERNS.put(role, Pattern.compile(pattern.text())));
        }
    }

    private Vocabulary() {}

    private static List<String> words(Node parent, String key) {
        return Arrays.stream(parent.text(key, "").split("\\s+"))
                .filter(word -> !word.isEmpty())
                .map(Cells::letters)
                .toList();
    }

    /** Returns one of the file's plain lists, in {@link Cells#letters}. */
    static Set<String> list(String key) {
        return LISTS.computeIfAbsent(key, name -> Set.copyOf(words(WORDS, name)));
    }

    /** Tells whether a text has any word of a list within it. */
    static boolean mentions(String text, String key) {
        String letters = Cells.letters(text);
        return list(key).stream().anyMatch(letters::contains);
    }

    static Set<String> hints(String kind) {
        return LISTS.computeIfAbsent("hints." + kind, name -> Set.copyOf(words(WORDS.get("hints"), kind)));
    }

    static List<String> outcomes(String kind) {
        return words(WORDS.get("outcomes"), kind);
    }

    static int rank(ColumnRole role, String letters) {
        Pattern pattern = PATTERNS.get(role);
        return Objects.requireNonNull(RANKS.get(role))
                .getOrDefault(
                        letters, pattern != null && pattern.matcher(letters).matches() ? BY_PATTERN : NO_MATCH);
    }
}

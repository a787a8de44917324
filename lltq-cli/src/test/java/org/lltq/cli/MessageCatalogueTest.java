package org.lltq.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.lltq.message.Message;

/** Checks the catalogue of messages against the source of every module. */
class MessageCatalogueTest {
    private static final Pattern CALL = Pattern.compile("Message\\.of\\(\\s*\"(\\w+)\"(?=\\s*[,)])");
    private static final Pattern BRACES = Pattern.compile("\\{(['%]?|#[^}]*)}");

    /** Literals and type arguments, whose commas part no arguments, and the marks that do count. */
    private static final Pattern TOKEN =
            Pattern.compile("\"(\\\\.|[^\"\\\\])*+\"|'(\\\\.|[^'\\\\])'|<[A-Z][\\w., <>]*>|[(){},]");

    private static final List<Entry> ENTRIES = new ArrayList<>();
    private static final StringBuilder SOURCE = new StringBuilder();

    private record Entry(String file, String code, String pattern) {}

    @BeforeAll
    static void read() throws IOException {
        try (Stream<Path> files = Files.walk(Run.ROOT)) {
            for (Path file : files.filter(
                            path -> Run.ROOT.relativize(path).toString().matches("lltq-\\w+/src/main/.*"))
                    .toList()) {
                if (file.toString().endsWith(".java")) {
                    SOURCE.append(Files.readString(file));
                } else if (file.toString().matches(".*/message/\\w+\\.properties")) {
                    Files.readAllLines(file).stream()
                            .filter(line -> line.matches("\\w+ =.*"))
                            .map(line -> line.split(" =", 2))
                            .forEach(line ->
                                    ENTRIES.add(new Entry(file.getFileName().toString(), line[0], line[1])));
                }
            }
        }
    }

    @Test
    void everyEntryIsUniqueAndUsed() {
        assertThat(ENTRIES).map(Entry::code).isNotEmpty().doesNotHaveDuplicates();
        assertThat(ENTRIES).allSatisfy(entry -> {
            assertThat(Message.of(entry.code).severity()).isNotNull();
            assertThat(SOURCE.indexOf('"' + entry.code + '"')).isPositive();
            assertThat(entry.pattern).isNotBlank();
        });
    }

    @Test
    void everyCallHasAnEntryWithBracesForItsArguments() {
        List<String> calls = CALL.matcher(SOURCE)
                .results()
                .map(call -> call.group(1) + " with " + argumentsAfter(call.end()))
                .toList();
        List<String> listed = ENTRIES.stream()
                .map(entry -> entry.code + " with "
                        + BRACES.matcher(entry.pattern).results().count())
                .toList();
        assertThat(calls)
                .isNotEmpty()
                .filteredOn(call -> !listed.contains(call))
                .isEmpty();
    }

    private static int argumentsAfter(int start) {
        Matcher token = TOKEN.matcher(SOURCE).region(start, SOURCE.length());
        int commas = 0;
        for (int depth = 0; depth >= 0 && token.find(); ) {
            depth += "({".contains(token.group()) ? 1 : ")}".contains(token.group()) ? -1 : 0;
            commas += depth == 0 && token.group().equals(",") ? 1 : 0;
        }
        return commas;
    }

    @Test
    void onlyTheCommandsNameFlags() {
        assertThat(ENTRIES)
                .filteredOn(entry -> !entry.file.equals("commands.properties"))
                .noneMatch(entry -> entry.pattern.matches(".*(--[a-z]| -[a-z]\\b).*"));
    }
}

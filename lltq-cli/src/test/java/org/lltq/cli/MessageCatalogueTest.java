package org.lltq.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.lltq.message.Message;

/** Holds the catalogue of messages to the modules that use it. */
class MessageCatalogueTest {
    @Test
    void everyCodeIsListedAndEveryListedOneIsUsed() throws IOException {
        Properties catalogue = new Properties();
        List<String> codes = new ArrayList<>();
        try (Stream<Path> files = Files.list(Run.ROOT.resolve("lltq-api/src/main/resources/org/lltq/message"))) {
            for (Path file : files.toList()) {
                catalogue.load(new StringReader(Files.readString(file)));
                Files.readAllLines(file).stream()
                        .filter(line -> line.matches("\\w+ =.*"))
                        .forEach(line -> codes.add(line.split(" ")[0]));
            }
        }
        assertThat(codes)
                .doesNotHaveDuplicates()
                .allSatisfy(code -> assertThat(Message.of(code).severity()).isNotNull());
        StringBuilder source = new StringBuilder();
        try (Stream<Path> files = Files.walk(Run.ROOT)) {
            for (Path file : files.filter(path -> path.toString().matches(".*/lltq-\\w+/src/main/.*\\.java"))
                    .toList()) {
                source.append(Files.readString(file));
            }
        }
        assertThat(Pattern.compile("Message\\.of\\(\\s*\"(\\w+)\"")
                        .matcher(source)
                        .results()
                        .map(use -> use.group(1)))
                .isNotEmpty()
                .isSubsetOf(catalogue.stringPropertyNames());
        assertThat(catalogue.stringPropertyNames()).allSatisfy(code -> {
            assertThat(source.indexOf('"' + code + '"')).as(code).isPositive();
            assertThat(catalogue.getProperty(code)).isNotBlank();
        });
    }
}

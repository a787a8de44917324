package org.lltq.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Properties;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.lltq.shop.message.Message;

/** Holds messages.properties to the modules that use it. */
class MessageCatalogueTest {
    @Test
    void everyCodeIsListedAndEveryListedOneIsUsed() throws IOException {
        Properties catalogue = new Properties();
        catalogue.load(Message.class.getResourceAsStream("messages.properties"));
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
            assertThat(catalogue.getProperty(code))
                    .matches("(act|check|detail)\\|.+")
                    .doesNotContain("--");
        });
    }
}

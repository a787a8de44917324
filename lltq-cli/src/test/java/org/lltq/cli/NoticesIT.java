package org.lltq.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NoticesIT {
    private static final Path LICENSES = Run.INSTALLATION.resolve("licenses");

    private static List<Path> files(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(Files::isRegularFile).toList();
        }
    }

    /** Returns the texts in the folders that have the library's name, or its first words. */
    private static String texts(String library) throws IOException {
        StringBuilder texts = new StringBuilder();
        for (Path file : files(LICENSES)) {
            if ((library + "-").startsWith(file.getParent().getFileName() + "-")) {
                texts.append(Files.readString(file));
            }
        }
        return texts.toString();
    }

    @Test
    void everyShippedJarIsListedAndHasANotice() throws IOException {
        String list = Files.readString(LICENSES.resolve("README.txt"));
        assertThat(list).doesNotContain("${", "Unknown license");
        assertThat(files(Run.INSTALLATION.resolve("lib")))
                .map(jar -> jar.getFileName().toString().replace(".jar", ""))
                .filteredOn(jar -> !jar.startsWith("lltq-"))
                .isNotEmpty()
                .allSatisfy(jar -> {
                    String[] nameAndVersion = jar.split("-(?=\\d)", 2);
                    assertThat(list).contains(":" + String.join(":", nameAndVersion) + " ");
                    assertThat(texts(nameAndVersion[0]))
                            .as("the notice of %s, which src/dist/notices.xml must supply if the jar has none", jar)
                            .isNotBlank();
                });
    }

    @ParameterizedTest
    @CsvSource({
        "asm, INRIA, Redistributions in binary form",
        "ical4j, Ben Fortuna, Redistributions in binary form",
        "jakarta.servlet-api, Oracle, Eclipse Public License",
        "jetty, Mort Bay, Apache License",
        "kotlin-stdlib, JetBrains, Apache 2.0",
        "picocli, Remko Popma, Apache License",
        "snakeyaml, SnakeYAML, Apache License",
        "msv-core, Oracle, Redistributions in binary form",
        "isorelax, MURATA Makoto, Permission is hereby granted",
        "echarts, The Apache Software Foundation, Apache License",
        "echarts, Mike Bostock, Redistributions in binary form",
        "echarts, Microsoft, Permission to use",
        "zrender, Baidu, Redistributions in binary form",
        "lit-html, Google, Redistributions in binary form"
    })
    void aNoticeFromOutsideTheJarNamesTheHolderAndTheTerms(String library, String holder, String terms)
            throws IOException {
        assertThat(texts(library)).contains(holder, terms).doesNotContain("\nimport ", "function(");
    }
}

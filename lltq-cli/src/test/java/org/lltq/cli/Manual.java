package org.lltq.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads the code in the manual, so that tests can run it. */
final class Manual {
    private Manual() {}

    /** Returns the README and the docs below this folder. */
    static List<Path> pages(Path home) throws IOException {
        try (Stream<Path> docs = Files.list(home.resolve("docs"))) {
            return Stream.concat(
                            Stream.of(home.resolve("README.md")),
                            docs.filter(file -> file.toString().endsWith(".md")).sorted())
                    .toList();
        }
    }

    /** Returns the links of the README and the docs that lead to no file or heading below this folder. */
    static List<String> brokenLinks(Path home) throws IOException {
        List<String> broken = new ArrayList<>();
        for (Path page : pages(home)) {
            Matcher link =
                    Pattern.compile("]\\((?!https?:)([^)#]*)#?([^)]*)\\)").matcher(Files.readString(page));
            while (link.find()) {
                Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
                if (!Files.exists(target)
                        || !link.group(2).isEmpty() && !anchors(target).contains(link.group(2))) {
                    broken.add(page.getFileName() + ": " + link.group());
                }
            }
        }
        return broken;
    }

    private static List<String> anchors(Path page) throws IOException {
        return Files.readAllLines(page).stream()
                .filter(line -> line.startsWith("#"))
                .map(line -> line.replaceAll("[^\\w -]", "")
                        .strip()
                        .toLowerCase(Locale.ROOT)
                        .replace(' ', '-'))
                .toList();
    }

    static List<String> blocks(String page, String language) throws IOException {
        List<String> blocks = blocksIfAny(Run.ROOT.resolve(page), language);
        assertThat(blocks).isNotEmpty();
        return blocks;
    }

    static String java(String doc, int block) throws IOException {
        return blocks("docs/" + doc + ".md", "java").get(block);
    }

    static List<String> blocksIfAny(Path page, String language) throws IOException {
        return Pattern.compile("```" + language + "\\b[^\n]*\n(.*?)```", Pattern.DOTALL)
                .matcher(Files.readString(page))
                .results()
                .map(block -> block.group(1))
                .toList();
    }
}

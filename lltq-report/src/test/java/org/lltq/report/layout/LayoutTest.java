package org.lltq.report.layout;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lltq.message.Message;
import org.lltq.message.Setting;

class LayoutTest {
    @Test
    void aTableAlignsWordsLeftAndNumbersRightAndShowsNoControlCharacter() {
        assertThat(new Table("name", "hours")
                        .words(0)
                        .add("a\u001bb", "5")
                        .add("milling", "120")
                        .toString())
                .isEqualTo("  name     hours\n  a b          5\n  milling    120\n");
    }

    @Test
    void aPageKeepsEveryTextAsTextAndFoldsTheDetailsAway(@TempDir Path folder) throws IOException {
        String markup = "<img src=\"x\">";
        HtmlReport page = new HtmlReport(markup)
                .heading(markup)
                .text(markup)
                .table(new Table(markup).add(markup))
                .charts(List.of(Chart.bars(markup, markup, List.of(markup), Map.of(markup, List.of(1.0)))));
        page.messages(
                List.of(Message.of("attributes", "aside " + markup), Message.of("verbatim", Setting.HOURS_PER_DAY)));
        page.write(folder.resolve("page.html"), "1");
        String html = Files.readString(folder.resolve("page.html"));
        assertThat(html.substring(html.indexOf("<main>"), html.indexOf("</main>")))
                .doesNotContain("<img")
                .containsSubsequence(
                        "<p class=\"warning\">the hours of work done a day</p>",
                        "<details>",
                        "aside &lt;img src=&quot;x&quot;&gt;",
                        "</details>");
    }
}

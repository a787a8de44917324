package org.lltq.report.layout;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.lltq.io.file.AtomicFile;
import org.lltq.io.file.Resources;
import org.lltq.io.text.Wording;
import org.lltq.message.Message;

/** A self-contained HTML report that works offline. All text given to it is escaped. */
public final class HtmlReport {
    private final String title;
    private final StringBuilder body = new StringBuilder();

    public HtmlReport(String title) {
        this.title = title;
        element("h1", "", title);
    }

    /** Returns a script or style sheet that the reports and the quote desk share. */
    public static String asset(String name) {
        return Resources.text(HtmlReport.class.getResourceAsStream(name));
    }

    public HtmlReport heading(String text) {
        return element("h2", "", text);
    }

    public HtmlReport text(String text) {
        return element("p", "", text);
    }

    public HtmlReport warning(String text) {
        return element("p", " class=\"warning\"", text);
    }

    /** Shows the pressing messages as warnings, and folds the details away. */
    public void messages(List<Message> messages) {
        Map<Boolean, List<Message>> byDetail = messages.stream()
                .collect(Collectors.partitioningBy(message -> message.severity() == Message.Severity.DETAIL));
        Wording.PAGE.all(byDetail.getOrDefault(false, List.of())).forEach(this::warning);
        List<String> details = Wording.PAGE.all(byDetail.getOrDefault(true, List.of()));
        if (!details.isEmpty()) {
            body.append("<details><summary>Details</summary>");
            details.forEach(text -> body.append(tagged("p", "", text)));
            body.append("</details>\n");
        }
    }

    public HtmlReport table(Table table) {
        return rows(table, true);
    }

    /** Adds a table whose first row is data like the others. */
    public HtmlReport facts(Table table) {
        return rows(table, false);
    }

    private HtmlReport rows(Table table, boolean headed) {
        body.append("<div class=\"scroll\"><table>\n");
        String cell = headed ? "th" : "td";
        for (List<String> row : table.rows()) {
            body.append("<tr>");
            for (int column = 0; column < row.size(); column++) {
                body.append(tagged(cell, table.isWords(column) ? " class=\"words\"" : "", row.get(column)));
            }
            body.append("</tr>\n");
            cell = "td";
        }
        body.append("</table></div>\n");
        return this;
    }

    public HtmlReport charts(List<Chart> charts) {
        body.append("<div class=\"charts\">\n");
        for (Chart chart : charts) {
            body.append("<figure><figcaption>")
                    .append(escape(chart.title()))
                    .append("</figcaption><div class=\"chart\" data-chart=\"")
                    .append(escape(chart.data().toString()))
                    .append("\"></div></figure>\n");
        }
        body.append("</div>\n");
        return this;
    }

    /** Adds groups of charts, of which a list shows one at a time. */
    public HtmlReport choice(Map<String, List<Chart>> groups) {
        body.append("<div class=\"choice\"><select aria-label=\"Charts to show\">");
        groups.keySet().forEach(name -> element("option", "", name));
        body.append("</select>\n");
        groups.values().forEach(this::charts);
        body.append("</div>\n");
        return this;
    }

    public void write(Path file, String version) {
        AtomicFile.writeString(
                file,
                String.join(
                        "\n",
                        "<!doctype html>",
                        "<html lang=\"en\"><head><meta charset=\"utf-8\">",
                        "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">",
                        "<title>" + escape(title) + "</title>",
                        "<style>" + asset("base.css") + "</style></head>",
                        "<body><main>",
                        body,
                        "<footer>"
                                + escape("Made by lltq " + version + " on " + LocalDate.now(ZoneId.systemDefault())
                                        + ". Machine: " + MachineDescription.describe() + ".")
                                + "</footer></main>",
                        "<script>" + asset("echarts.min.js") + "</script>",
                        "<script>" + asset("charts.js") + asset("report.js") + "</script></body></html>\n"));
    }

    private HtmlReport element(String tag, String attributes, String text) {
        body.append(tagged(tag, attributes, text)).append('\n');
        return this;
    }

    private static String tagged(String tag, String attributes, String text) {
        return "<" + tag + attributes + ">" + escape(text) + "</" + tag + ">";
    }

    private static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }
}

package org.lltq.io.sheet;

import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.util.Iterator;
import java.util.List;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.parser.Parser;
import org.jsoup.parser.StreamParser;
import org.lltq.io.file.Encoding;
import org.lltq.message.Message;

/** The tables of a web page, which old systems save under the name .xls. Their rows follow each other as one sheet's. */
record HtmlTables(byte[] bytes, Encoding encoding) implements Workbook {
    static final int MOST_MEGABYTES = 50;

    /** The parser holds everything up to the end of a row. */
    private static final int MOST_BETWEEN_ROWS = 1_000_000;

    @Override
    public Message format() {
        return Message.of("htmlFormat");
    }

    @Override
    public List<Tab> tabs() {
        return List.of(new Tab("", true));
    }

    @Override
    public void read(int tab, RowBuilder rows) throws IOException {
        long[] sinceRow = {0};
        Reader counted = new FilterReader(encoding.reader(bytes)) {
            @Override
            public int read(char[] buffer, int from, int length) throws IOException {
                rows.require(sinceRow[0] <= MOST_BETWEEN_ROWS, MOST_BETWEEN_ROWS, "limitOfRowText");
                int count = in.read(buffer, from, length);
                sinceRow[0] += count;
                return count;
            }
        };
        try (StreamParser parser = new StreamParser(Parser.htmlParser()).parse(counted, "")) {
            int row = 0;
            for (Iterator<Element> ended = parser.iterator(); ended.hasNext(); ) {
                Element element = ended.next();
                if (element.nameIs("tr")) {
                    if (!readRow(element, row++, rows)) {
                        return;
                    }
                    sinceRow[0] = 0;
                    // Removes the row and everything before it, so that the parsed page never grows.
                    for (Node above = element; above != null; above = above.parent()) {
                        for (Node earlier = above.previousSibling();
                                earlier != null && !above.nameIs("td");
                                earlier = above.previousSibling()) {
                            earlier.remove();
                        }
                    }
                    element.remove();
                }
            }
        }
    }

    private static boolean readRow(Element element, int row, RowBuilder rows) {
        int column = 0;
        for (Element cell : element.children()) {
            if (cell.nameIs("td") || cell.nameIs("th")) {
                while (rows.isCovered(row, column)) {
                    column++;
                }
                int width = Math.min(Sheet.MOST_COLUMNS, span(cell, "colspan"));
                rows.require(column + width <= Sheet.MOST_COLUMNS, Sheet.MOST_COLUMNS, "limitOfColumns");
                rows.set(column, cell.text());
                for (int end = column + width; column < end; column++) {
                    rows.merge(row, span(cell, "rowspan"), column);
                }
            }
        }
        return rows.end(row, 1);
    }

    private static int span(Element cell, String attribute) {
        String text = cell.attr(attribute).strip();
        return text.matches("[1-9]\\d{0,5}") ? Integer.parseInt(text) : 1;
    }
}

package org.lltq.io.sheet;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** The rows of one worksheet of an {@link XlsxWorkbook}. */
final class XlsxSheet {
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");
    private static final Pattern MERGE = Pattern.compile(
            "mergeCell\\s+ref\\s*=\\s*[\"']\\$?([A-Za-z]{1,3})\\$?(\\d{1,7}):\\$?[A-Za-z]{1,3}\\$?(\\d{1,7})[\"']");
    private static final int CHUNK = 1 << 16;
    private static final int LONGEST_MERGE = 100;
    private static final int MOST_REMEMBERED_DATES = 50_000;

    private final ZipPackage archive;
    private final String part;
    private final List<String> texts;
    private final List<CellText.Format> styles;
    private final LocalDate origin;
    private final Map<String, String> dates = new HashMap<>();
    private final StringBuilder buffer = new StringBuilder();
    /** Each merged range, as its first row, its number of rows and its column. */
    private @Nullable List<int[]> merges;

    XlsxSheet(ZipPackage archive, String part, List<String> texts, List<CellText.Format> styles, LocalDate origin) {
        this.archive = archive;
        this.part = part;
        this.texts = texts;
        this.styles = styles;
        this.origin = origin;
    }

    void read(RowBuilder rows) throws IOException, XMLStreamException {
        if (merges == null) {
            List<int[]> found = new ArrayList<>();
            archive.bytes(part, in -> findMerges(in, found, rows));
            merges = found;
        } else {
            merges.forEach(merge -> rows.merge(merge[0], merge[1], merge[2]));
        }
        archive.xml(part, xml -> readRows(xml, rows));
    }

    /** Merges are listed after the rows that they change. Searching the bytes for them costs far less than parsing twice. */
    private static void findMerges(InputStream in, List<int[]> found, RowBuilder rows) throws IOException {
        byte[] chunk = new byte[CHUNK + LONGEST_MERGE];
        int kept = 0;
        for (int count = in.readNBytes(chunk, 0, CHUNK); count > 0; count = in.readNBytes(chunk, kept, CHUNK)) {
            String text = new String(chunk, 0, kept + count, StandardCharsets.ISO_8859_1);
            if (text.contains("mergeCell")) {
                for (Matcher merge = MERGE.matcher(text); merge.find(); ) {
                    int first = Integer.parseInt(merge.group(2));
                    int height = Integer.parseInt(merge.group(3)) - first + 1;
                    if (merge.end() > kept && height > 1) {
                        rows.merge(first - 1, height, column(merge.group(1)));
                        found.add(new int[] {first - 1, height, column(merge.group(1))});
                    }
                }
            }
            kept = Math.min(LONGEST_MERGE, text.length());
            System.arraycopy(chunk, text.length() - kept, chunk, 0, kept);
        }
    }

    private static int column(String reference) {
        int column = 0;
        for (int at = 0; at < Math.min(4, reference.length()) && reference.charAt(at) > '9'; at++) {
            column = 26 * column + Character.toUpperCase(reference.charAt(at)) - 'A' + 1;
        }
        return column - 1;
    }

    /** A row or a cell without a number follows the one before it. */
    private void readRows(XMLStreamReader xml, RowBuilder rows) throws XMLStreamException {
        int row = -1;
        int column = -1;
        while (xml.hasNext()) {
            int event = xml.next();
            if (event == XMLStreamConstants.START_ELEMENT && xml.getLocalName().equals("c")) {
                String type = "n";
                String style = "0";
                column++;
                for (int i = 0; i < xml.getAttributeCount(); i++) {
                    switch (xml.getAttributeLocalName(i)) {
                        case "r" -> column = column(xml.getAttributeValue(i));
                        case "t" -> type = xml.getAttributeValue(i);
                        case "s" -> style = xml.getAttributeValue(i);
                        default -> {}
                    }
                }
                rows.set(column, cell(xml, type, style, rows));
            } else if (event == XMLStreamConstants.START_ELEMENT
                    && xml.getLocalName().equals("row")) {
                String number = ZipPackage.attribute(xml, "r");
                row = number.isEmpty() ? row + 1 : Integer.parseInt(number) - 1;
                String hidden = ZipPackage.attribute(xml, "hidden");
                if (hidden.equals("1") || hidden.equals("true")) {
                    rows.hide(row, 1);
                }
                column = -1;
            } else if (event == XMLStreamConstants.END_ELEMENT
                    && (xml.getLocalName().equals("row")
                            ? !rows.end(row, 1)
                            : xml.getLocalName().equals("sheetData"))) {
                return;
            }
        }
    }

    private String cell(XMLStreamReader xml, String type, String style, RowBuilder rows) throws XMLStreamException {
        String value = "";
        boolean formula = false;
        boolean saved = false;
        for (int event = xml.next(); event != XMLStreamConstants.END_ELEMENT; event = xml.next()) {
            if (event == XMLStreamConstants.START_ELEMENT) {
                String name = xml.getLocalName();
                String content = richText(xml, buffer, rows);
                formula |= name.equals("f");
                if (name.equals("v") || name.equals("is")) {
                    value = content;
                    saved = !content.isEmpty() || type.equals("str");
                }
            }
        }
        if (value.isEmpty()) {
            return formula && !saved ? Sheet.UNCALCULATED : "";
        }
        return switch (type) {
            case "s" -> texts.get(Integer.parseInt(value.strip()));
            case "b" -> String.valueOf(value.equals("1") || value.equals("true"));
            case "e" -> "";
            case "d" -> CellText.iso(value);
            case "n" -> number(value, Integer.parseInt(style));
            default -> value;
        };
    }

    private String number(String value, int style) {
        CellText.Format format = CellText.Format.at(style, styles);
        CellText.Kind kind = format.kind();
        if (format.equals(CellText.Format.GENERAL) && value.indexOf('.') < 0) {
            return value;
        }
        String text = kind == CellText.Kind.DATE ? dates.get(value) : null;
        if (text == null) {
            try {
                text = CellText.number(Double.parseDouble(value), format, origin);
            } catch (NumberFormatException leftToTheColumn) {
                return value;
            }
            if (kind == CellText.Kind.DATE && dates.size() < MOST_REMEMBERED_DATES) {
                dates.put(value, text);
            }
        }
        return text;
    }

    /** Reads to the end of the present element, and returns its text, or that of its runs without their phonetic guides. */
    static String richText(XMLStreamReader xml, StringBuilder text, RowBuilder limits) throws XMLStreamException {
        text.setLength(0);
        boolean wanted = xml.getLocalName().equals("v");
        int guides = 0;
        for (int depth = 1; depth > 0; ) {
            int event = xml.next();
            if (event == XMLStreamConstants.START_ELEMENT || event == XMLStreamConstants.END_ELEMENT) {
                int step = event == XMLStreamConstants.START_ELEMENT ? 1 : -1;
                depth += step;
                guides += xml.getLocalName().equals("rPh") ? step : 0;
                wanted = step > 0 && guides == 0 && xml.getLocalName().equals("t");
            } else if (wanted && event != XMLStreamConstants.COMMENT && xml.hasText()) {
                limits.append(text, xml.getText());
            }
        }
        return unescape(text.toString());
    }

    static String unescape(String text) {
        return !text.contains("_x")
                ? text
                : ESCAPE.matcher(text)
                        .replaceAll(escape ->
                                Matcher.quoteReplacement(String.valueOf((char) Integer.parseInt(escape.group(1), 16))));
    }
}

package org.lltq.io.sheet;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.lltq.message.Message;

/** An OpenDocument spreadsheet. */
final class OdsWorkbook implements Workbook {
    static final String CONTENT = "content.xml";

    private static final int MOST_LISTED = 10_000;
    private static final int MOST_SPACES = 1000;

    private final ZipPackage archive;
    private final List<Tab> tabs = new ArrayList<>();

    OdsWorkbook(ZipPackage archive) throws IOException, XMLStreamException {
        this.archive = archive;
        archive.xml(CONTENT, xml -> {
            RowBuilder limits = new RowBuilder(archive.name(), (line, cells) -> false);
            Set<String> hidden = new HashSet<>();
            String style = "";
            while (ZipPackage.nextElement(xml)) {
                if (xml.getLocalName().equals("style")) {
                    style = ZipPackage.attribute(xml, "name");
                } else if (xml.getLocalName().equals("table-properties")
                        && ZipPackage.attribute(xml, "display").equals("false")) {
                    hidden.add(style);
                } else if (xml.getLocalName().equals("table")) {
                    tabs.add(new Tab(
                            ZipPackage.attribute(xml, "name"),
                            !hidden.contains(ZipPackage.attribute(xml, "style-name"))));
                }
                limits.require(tabs.size() + hidden.size() <= MOST_LISTED, MOST_LISTED, "limitOfSheets");
            }
        });
    }

    @Override
    public Message format() {
        return Message.of("odsFormat");
    }

    @Override
    public List<Tab> tabs() {
        return tabs;
    }

    @Override
    public void read(int tab, RowBuilder rows) throws IOException, XMLStreamException {
        archive.xml(CONTENT, xml -> {
            for (int seen = 0; seen <= tab && ZipPackage.nextElement(xml); ) {
                seen += xml.getLocalName().equals("table") ? 1 : 0;
            }
            readRows(xml, rows);
        });
    }

    private static void readRows(XMLStreamReader xml, RowBuilder rows) throws XMLStreamException {
        int row = 0;
        int times = 1;
        long column = 0;
        for (int event = xml.next();
                event != XMLStreamConstants.END_ELEMENT || !xml.getLocalName().equals("table");
                event = xml.next()) {
            if (event == XMLStreamConstants.START_ELEMENT && xml.getLocalName().equals("table-row")) {
                times = count(xml, "number-rows-repeated");
                if (ZipPackage.attribute(xml, "visibility").matches("collapse|filter")) {
                    rows.hide(row, times);
                }
                column = 0;
            } else if (event == XMLStreamConstants.START_ELEMENT
                    && xml.getLocalName().endsWith("table-cell")) {
                int columns = count(xml, "number-columns-repeated");
                rows.merge(row, count(xml, "number-rows-spanned"), (int) Math.min(Sheet.MOST_COLUMNS, column));
                boolean covered = xml.getLocalName().startsWith("covered");
                String text = cell(xml, rows);
                for (int i = 0; i < columns && !text.isEmpty() && !covered; i++) {
                    rows.set((int) Math.min(Sheet.MOST_COLUMNS, column + i), text);
                }
                column += columns;
            } else if (event == XMLStreamConstants.END_ELEMENT
                    && xml.getLocalName().equals("table-row")) {
                if (!rows.end(row, times)) {
                    return;
                }
                row = Math.addExact(row, times);
            }
        }
    }

    private static int count(XMLStreamReader xml, String attribute) {
        String text = ZipPackage.attribute(xml, attribute);
        return text.isEmpty() ? 1 : Math.max(1, Integer.parseInt(text));
    }

    private static String cell(XMLStreamReader xml, RowBuilder limits) throws XMLStreamException {
        boolean error = IntStream.range(0, xml.getAttributeCount())
                .anyMatch(i -> xml.getAttributeLocalName(i).equals("value-type")
                        && xml.getAttributeValue(i).equals("error"));
        boolean untyped = ZipPackage.attribute(xml, "value-type").isEmpty();
        boolean formula = !ZipPackage.attribute(xml, "formula").isEmpty();
        String typed = switch (ZipPackage.attribute(xml, "value-type")) {
            case "float", "currency", "percentage" ->
                CellText.number(Double.parseDouble(ZipPackage.attribute(xml, "value")));
            case "date" -> ZipPackage.attribute(xml, "date-value");
            case "time" -> CellText.iso(ZipPackage.attribute(xml, "time-value"));
            case "boolean" -> ZipPackage.attribute(xml, "boolean-value");
            default -> ZipPackage.attribute(xml, "string-value");
        };
        Optional<String> shown = paragraphs(xml, limits);
        if (shown.filter(text -> CellText.isPadded(text, typed)).isPresent()) {
            return shown.get();
        }
        return error ? "" : !typed.isEmpty() ? typed : shown.orElse(formula && untyped ? Sheet.UNCALCULATED : "");
    }

    /** Reads to the end of a cell, and returns its own paragraphs, if it has any; not those of a comment on it. */
    private static Optional<String> paragraphs(XMLStreamReader xml, RowBuilder limits) throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        int count = 0;
        boolean inside = false;
        for (int depth = 1; depth > 0; ) {
            int event = xml.next();
            if (event == XMLStreamConstants.START_ELEMENT) {
                if (depth++ == 1) {
                    inside = xml.getLocalName().matches("p|h");
                    limits.append(text, inside && count++ > 0 ? "\n" : "");
                } else if (inside && xml.getLocalName().matches("s|tab|line-break")) {
                    limits.append(text, " ".repeat(Math.min(MOST_SPACES, count(xml, "c"))));
                }
            } else if (event == XMLStreamConstants.END_ELEMENT) {
                inside &= --depth > 1;
            } else if (inside && event != XMLStreamConstants.COMMENT && xml.hasText()) {
                limits.append(text, xml.getText());
            }
        }
        return count == 0 ? Optional.empty() : Optional.of(text.toString());
    }
}

package org.lltq.io.sheet;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URLDecoder;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.lltq.message.Message;
import org.lltq.message.refusal.Refusal;

/**
 * An Office Open XML workbook, transitional or strict. Elements are known by their local names, which the two share. The
 * streaming readers of POI and fastexcel each refuse some valid files, the strict ones among them.
 */
final class XlsxWorkbook implements Workbook {
    private static final int MOST_SHARED_TEXTS = 2_000_000;
    private static final int MOST_LISTED = 100_000;

    private final ZipPackage archive;
    private final List<Tab> tabs = new ArrayList<>();
    private final List<String> sheetParts = new ArrayList<>();
    private final List<String> texts = new ArrayList<>();
    private final List<CellText.Format> styles = new ArrayList<>();
    private final Map<Integer, XlsxSheet> sheets = new HashMap<>();
    private final RowBuilder limits;
    private LocalDate origin = CellText.ORIGIN_1900;

    /** A link from one part to another; its kind is the last word of its type. */
    private record Link(String kind, String part) {}

    XlsxWorkbook(ZipPackage archive, List<String> parts) throws IOException, XMLStreamException {
        this.archive = archive;
        limits = new RowBuilder(archive.name(), (line, cells) -> false);
        String main = links("").values().stream()
                .filter(link -> link.kind.equals("officeDocument"))
                .map(Link::part)
                .findFirst()
                .orElse("xl/workbook.xml");
        if (main.endsWith(".bin")) {
            throw Refusal.of(Message.of("workbookIsBinary", archive.name()));
        }
        Map<String, Link> links = links(main);
        archive.xml(main, xml -> readTabs(xml, links));
        for (Link link : new LinkedHashSet<>(links.values())) {
            if (link.kind.equals("styles") && parts.contains(ZipPackage.key(link.part))) {
                archive.xml(link.part, this::readStyles);
            } else if (link.kind.equals("sharedStrings") && parts.contains(ZipPackage.key(link.part))) {
                archive.xml(link.part, this::readTexts);
            }
        }
    }

    private Map<String, Link> links(String part) throws IOException, XMLStreamException {
        String folder = part.substring(0, part.lastIndexOf('/') + 1);
        Map<String, Link> links = new LinkedHashMap<>();
        archive.xml(folder + "_rels/" + part.substring(folder.length()) + ".rels", xml -> {
            while (ZipPackage.nextElement(xml)) {
                String target = URLDecoder.decode(
                        ZipPackage.attribute(xml, "Target")
                                .replace("+", "%2B")
                                .replaceAll("%(?!\\p{XDigit}{2})", "%25"),
                        UTF_8);
                String path = (target.startsWith("/") ? target.substring(1) : folder + target)
                        .replaceAll("(^|(?<=/))(\\./|[^/]+/\\.\\./)", "");
                links.put(
                        ZipPackage.attribute(xml, "Id"),
                        new Link(ZipPackage.attribute(xml, "Type").replaceFirst(".*/", ""), path));
                limits.require(links.size() <= MOST_LISTED, MOST_LISTED, "limitOfParts");
            }
        });
        return links;
    }

    private void readTabs(XMLStreamReader xml, Map<String, Link> links) throws XMLStreamException {
        while (ZipPackage.nextElement(xml)) {
            Link link = xml.getLocalName().equals("sheet") ? links.get(ZipPackage.attribute(xml, "id")) : null;
            if (link != null && link.kind.equals("worksheet")) {
                tabs.add(new Tab(
                        XlsxSheet.unescape(ZipPackage.attribute(xml, "name")),
                        !ZipPackage.attribute(xml, "state").matches("hidden|veryHidden")));
                sheetParts.add(link.part);
                limits.require(tabs.size() <= MOST_LISTED, MOST_LISTED, "limitOfSheets");
            } else if (xml.getLocalName().equals("workbookPr")
                    && ZipPackage.attribute(xml, "date1904").matches("1|true")) {
                origin = CellText.ORIGIN_1904;
            }
        }
    }

    private void readStyles(XMLStreamReader xml) throws XMLStreamException {
        Map<String, String> codes = new HashMap<>();
        boolean ofCells = false;
        while (ZipPackage.nextElement(xml)) {
            String id = ZipPackage.attribute(xml, "numFmtId");
            switch (xml.getLocalName()) {
                case "numFmt" -> codes.putIfAbsent(id, ZipPackage.attribute(xml, "formatCode"));
                case "cellXfs", "cellStyleXfs" -> ofCells = xml.getLocalName().equals("cellXfs");
                case "xf" -> {
                    if (ofCells) {
                        styles.add(CellText.Format.of(id.isEmpty() ? 0 : Integer.parseInt(id), codes.get(id)));
                    }
                }
                default -> {}
            }
            limits.require(styles.size() + codes.size() <= MOST_LISTED, MOST_LISTED, "limitOfStyles");
        }
    }

    private void readTexts(XMLStreamReader xml) throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        while (ZipPackage.nextElement(xml)) {
            if (xml.getLocalName().equals("si")) {
                texts.add(XlsxSheet.richText(xml, text, limits));
                limits.require(texts.size() <= MOST_SHARED_TEXTS, MOST_SHARED_TEXTS, "limitOfTexts");
            }
        }
    }

    @Override
    public Message format() {
        return Message.of("xlsxFormat");
    }

    @Override
    public List<Tab> tabs() {
        return tabs;
    }

    @Override
    public LocalDate serialOrigin() {
        return origin;
    }

    @Override
    public void read(int tab, RowBuilder rows) throws IOException, XMLStreamException {
        sheets.computeIfAbsent(tab, key -> new XlsxSheet(archive, sheetParts.get(tab), texts, styles, origin))
                .read(rows);
    }
}

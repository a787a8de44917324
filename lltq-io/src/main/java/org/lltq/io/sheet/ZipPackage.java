package org.lltq.io.sheet;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import javax.xml.stream.util.StreamReaderDelegate;
import org.apache.commons.io.input.BoundedInputStream;
import org.apache.commons.io.input.ReadAheadInputStream;
import org.lltq.io.file.InputFile;
import org.lltq.message.Message;
import org.lltq.message.refusal.Refusal;

/** A zip of XML parts, within limits. */
record ZipPackage(Path file, String name) {
    private static final long MOST_UNPACKED_MEGABYTES = 800;
    /** Shared text and styles are held in memory, unlike the rows. */
    private static final long MOST_HELD_MEGABYTES = 100;

    private static final int MOST_DEPTH = 200;
    private static final int READ_AHEAD = 1 << 19;

    /** Reads from one part. */
    @FunctionalInterface
    interface Use<T> {
        void accept(T part) throws IOException, XMLStreamException;
    }

    /** Trusts the declared sizes, to refuse quickly; a part that is larger than it declares is refused as it is read. */
    List<String> parts() throws IOException {
        try (ZipFile zip = open()) {
            long total = 0;
            for (ZipEntry entry : Collections.list(zip.entries())) {
                total += entry.getSize();
                boolean held = key(entry.getName())
                        .matches("(?!content\\.xml|.*sheet[^/]*\\.xml|.*pivot|.*calcchain).*\\.(xml|rels)");
                if (total > MOST_UNPACKED_MEGABYTES * InputFile.MEGABYTE
                        || held && entry.getSize() > MOST_HELD_MEGABYTES * InputFile.MEGABYTE) {
                    throw Refusal.of(Message.of("unpacksTooLarge", name, MOST_UNPACKED_MEGABYTES, MOST_HELD_MEGABYTES));
                }
            }
            return zip.stream().map(entry -> key(entry.getName())).toList();
        }
    }

    /** Wraps the reason, so that the caller reports it as it does a parser's own failure. */
    private static IOException damage(Message reason) {
        return new IOException(Refusal.of(reason));
    }

    private ZipFile open() throws IOException {
        return new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1);
    }

    /** Part names are not case-sensitive, and some writers turn their slashes round. */
    static String key(String part) {
        return part.replace('\\', '/').replaceFirst("^/", "").toLowerCase(Locale.ROOT);
    }

    void bytes(String part, Use<InputStream> use) throws IOException, XMLStreamException {
        try (ZipFile zip = open()) {
            ZipEntry entry = zip.stream()
                    .filter(each -> key(each.getName()).equals(key(part)))
                    .findFirst()
                    .orElseThrow(() -> damage(Message.of("zipLacksPart", part)));
            InputStream bounded = BoundedInputStream.builder()
                    .setInputStream(zip.getInputStream(entry))
                    .setMaxCount(entry.getSize())
                    .get();
            // A second core unpacks a large part while the first parses it.
            try (InputStream in = entry.getSize() < InputFile.MEGABYTE
                    ? bounded
                    : ReadAheadInputStream.builder()
                            .setInputStream(bounded)
                            .setBufferSize(READ_AHEAD)
                            .get()) {
                use.accept(in);
            }
        }
    }

    /** Long text arrives in pieces, and no entity is defined or fetched. */
    void xml(String part, Use<XMLStreamReader> use) throws IOException, XMLStreamException {
        XMLInputFactory factory = new InputFactoryImpl();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        bytes(
                part,
                in -> use.accept(new StreamReaderDelegate(factory.createXMLStreamReader(new TagLimit(in))) {
                    private int depth;

                    @Override
                    public int next() throws XMLStreamException {
                        int event = super.next();
                        depth += event == START_ELEMENT ? 1 : event == END_ELEMENT ? -1 : 0;
                        if (depth > MOST_DEPTH) {
                            throw new XMLStreamException(damage(Message.of("xmlNestedTooDeep", MOST_DEPTH)));
                        }
                        return event;
                    }
                }));
    }

    /** Refuses a megabyte without a tag, which the parser would hold whole. */
    private static final class TagLimit extends FilterInputStream {
        private long sinceTag;

        TagLimit(InputStream in) {
            super(in);
        }

        @Override
        public int read(byte[] buffer, int from, int length) throws IOException {
            int count = in.read(buffer, from, length);
            int at = count - 1;
            while (at >= 0 && buffer[from + at] != '<') {
                at--;
            }
            sinceTag = at >= 0 ? count - at : sinceTag + Math.max(0, count);
            if (sinceTag > InputFile.MEGABYTE) {
                throw damage(Message.of("xmlValueTooLong"));
            }
            return count;
        }
    }

    /** Returns an attribute by its local name, in whatever namespace; empty if there is none. */
    static String attribute(XMLStreamReader xml, String localName) {
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            if (xml.getAttributeLocalName(i).equals(localName)) {
                return xml.getAttributeValue(i);
            }
        }
        return "";
    }

    /** Moves to the next element's start, and tells whether there is one. */
    static boolean nextElement(XMLStreamReader xml) throws XMLStreamException {
        while (xml.hasNext()) {
            if (xml.next() == XMLStreamConstants.START_ELEMENT) {
                return true;
            }
        }
        return false;
    }
}

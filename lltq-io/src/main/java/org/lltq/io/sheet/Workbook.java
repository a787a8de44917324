package org.lltq.io.sheet;

import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import javax.xml.stream.XMLStreamException;
import org.lltq.message.Message;

/** A file of one or more tabs. A fault in it throws any exception; {@link WorksheetChooser} turns that into a message. */
interface Workbook {
    /** One tab, as the file lists it. */
    record Tab(String name, boolean visible) {}

    /** Returns what the format is called, as in "xlsx workbook". */
    Message format();

    List<Tab> tabs();

    default LocalDate serialOrigin() {
        return CellText.ORIGIN_1900;
    }

    /** Gives the rows of one tab to {@code rows}, until it asks to stop. */
    void read(int tab, RowBuilder rows) throws IOException, XMLStreamException;
}

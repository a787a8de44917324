package org.lltq.server;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Finding, delivering and importing orders, and looking back on them. */
class BookIT extends Browsing {
    private String order;

    @BeforeEach
    void recordTwoQuotes() throws Exception {
        order = order("RFQ-1", "'size': '40h', 'promiseDate': '2027-03-03'");
        quote("8h");
    }

    private void previewAWin() throws Exception {
        visit("book");
        open("import", "Import");
        upload("id,requested,outcome\nRFQ-1,2027-03-01,won\n");
        press("#next");
        read("#changes", "Won on");
    }

    @Test
    void anOrderIsFoundAndDeliveredAndCountsInTheRecord() throws Exception {
        mark(order, "won");
        visit("book");
        moveTo("2027-03-05");
        read("#today", "Fri 5 Mar 2027");
        press("#sort-promiseDate");
        find("th[aria-sort=ascending]");
        press("#sort-promiseDate");
        find("th[aria-sort=descending]");
        look("book");
        type("#search", "müller");
        read("#total", "1 quote");
        press("button[aria-label='Delivered: RFQ-1']");
        read("#book-status", "is delivered");
        assertThat(get(order).get("deliveredOn").asText()).isEqualTo("2027-03-05");
        open("record", "How true");
        read("#chances", "Under 50%");
        find("#over-time canvas");
        look("record");
    }

    @Test
    void anImportUpdatesAQuote() throws Exception {
        previewAWin();
        look("import");
        press("#confirm");
        read("#imported", "updated 1");
    }

    @Test
    void anImportedChangeIsRefused() throws Exception {
        previewAWin();
        press("#changes input");
        look("import-refuse");
        press("#confirm");
        read("#imported", "updated 0");
    }
}

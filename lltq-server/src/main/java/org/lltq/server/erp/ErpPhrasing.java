package org.lltq.server.erp;

import java.time.LocalDate;
import org.lltq.io.text.Wording;
import org.lltq.message.Phrasing;
import org.lltq.message.Setting;

/** Words an ERP's messages for the page. Unlike other pages, its reader must be told files and the connection's keys. */
enum ErpPhrasing implements Phrasing {
    PAGE;

    @Override
    public String of(Setting setting) {
        return Wording.CONNECTION.of(setting);
    }

    @Override
    public String of(LocalDate date) {
        return Wording.PAGE.of(date);
    }
}

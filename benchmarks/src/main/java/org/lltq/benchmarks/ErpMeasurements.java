package org.lltq.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.lltq.connectors.odoo.OdooStandIn;

/** Times whole {@code sync} processes against the stand-in for Odoo, which shares their two cores. */
final class ErpMeasurements {
    private static final int ORDERS = 50_000;

    private ErpMeasurements() {}

    static void run(Path folder) throws IOException {
        try (OdooStandIn odoo = new OdooStandIn()) {
            odoo.history(ORDERS, 1500);
            Path connection = Files.writeString(
                    folder.resolve("erp.yaml"),
                    "{kind: odoo, url: '" + odoo.url()
                            + "', database: shop, writePromises: true, products: {default: {hoursPerPiece: 0.1}}}");
            List<String> sync = new ArrayList<>(List.of("env", "LLTQ_ERP_SECRET=" + OdooStandIn.KEY));
            String command = "sync examples/small-shop.yaml --json --today 2027-03-01 --connection";
            sync.addAll(Measurements.lltq(command, connection, "--book", folder.resolve("erp.db")));
            for (String name : List.of("the first pass", "a pass with no changes", "a pass with one quotation")) {
                if (name.endsWith("quotation")) {
                    odoo.quotation("P1", 20);
                }
                odoo.requests.clear();
                Timed timed = Timed.run(sync);
                Measurements.print(
                        name,
                        "%.0f orders in %.1f s; %d requests; %.0f MB",
                        timed.figure("\"added"),
                        timed.seconds(),
                        odoo.requests.size(),
                        timed.megabytes());
            }
        }
    }
}

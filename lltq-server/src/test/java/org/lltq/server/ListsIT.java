package org.lltq.server;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Keeping the lists of parts and customers. */
class ListsIT extends Browsing {
    @BeforeEach
    void importSixtyCustomers() throws Exception {
        openJobShop();
        importing(IntStream.range(1, 60)
                .mapToObj(at -> "%d,Works %1$d,P-%1$d,2027-01-04,2027-01-11,2027-01-08,4\n".formatted(at))
                .collect(Collectors.joining(
                        "",
                        "id,customer,part,requested,promised,delivered,size\n",
                        "60,%s,%s,2027-01-04,2027-01-11,2027-01-08,4\n".formatted(CUSTOMER, PART))));
    }

    @Test
    void aPartIsGivenARoute() throws Exception {
        visit("parts");
        type("#search", "flange");
        read("#total", "1 part");
        press("#parts .link");
        press("#part-steps-add");
        set("#part-steps select", "mill");
        type("#part-steps [aria-label^=Set-up]", "2");
        type("#part-steps [aria-label^=Minutes]", "30");
        press("#part-steps-add");
        set("#part-steps .row:last-child select", "plating");
        type("#part-description", MARKUP);
        type("#material-days", "4");
        look("part");
        press("#save");
        read("#parts", "mill 2 h + 30 min each");
    }

    @Test
    void aCustomerIsGivenDaysInTransit() throws Exception {
        visit("customers");
        read("#total", "of 60");
        type("#search", "müll");
        read("#total", "1 customer");
        press("#customers .link");
        type("#transit-days", "2");
        set("#promised-day", "arrival");
        press("#takes-thursday");
        look("customer");
        press("#save");
        read("#customers", "2 days in transit · takes deliveries Thu");
    }
}

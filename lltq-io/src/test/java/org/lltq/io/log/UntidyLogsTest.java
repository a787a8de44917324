package org.lltq.io.log;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.format.DateTimeFormatter;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.lltq.shop.orders.Order;

/** What is mended in synthetic logs without a question. */
class UntidyLogsTest extends ReadingLogs {
    @Test
    void unusualHeadingsWinOverAWiderRowOfWords() throws IOException {
        Path file = Files.writeString(
                folder.resolve("log.csv"),
                file("K,F5,F2,F3,F4,F6,F8", 40, at -> "A" + at + "," + day(at) + ",Ann,roof,leak,north,urgent,spring"));
        assertThat(LogSurvey.of(file, "log", LogOptions.USUAL).headings.line()).isEqualTo(1);
    }

    @Test
    void datesThatASpreadsheetTurnedAreTurnedBack() {
        String text = file(
                "id,Order Date",
                40,
                at -> at + ","
                        + day(at).format(DateTimeFormatter.ofPattern(
                                day(at).getDayOfMonth() > 12 ? "M/d/yy" : "yyyy-dd-MM")));
        assertThat(read(text).log())
                .isEqualTo(read(file("id,Order Date", 40, at -> at + "," + day(at)))
                        .log());
        assertThat(warnings).singleElement().asString().contains("swapped back", "--date-format");
        assertRefusal(() -> read(text.replace("2025-", "2003-"))).contains("export the file again");
    }

    @Test
    void anOrderOutlivesOneDateBeforeItsRequest() {
        String text = file(
                "id,Order Date,Due Date,Shipped",
                40,
                at -> at + "," + day(at) + "," + day(at == 0 ? -3 : at + 14) + "," + day(at == 1 ? -3 : at + 9));
        List<Order> kept = read(text).log().orders();
        assertThat(kept).hasSize(40);
        assertThat(kept.get(0).promised()).isEmpty();
        assertThat(kept.get(1).isDeliveredUndated()).isTrue();
        assertThat(warnings)
                .filteredOn(warning -> warning.contains("comes before the request"))
                .hasSize(2);
    }
}

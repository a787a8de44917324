package org.lltq.io;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.lltq.api.Shop;
import org.lltq.io.log.LogOptions;
import org.lltq.io.log.LogReader;
import org.lltq.io.log.LogReading;
import org.lltq.io.text.Wording;
import org.lltq.message.Message;
import org.lltq.shop.orders.OrderLog;

/** Reads logs of past quotes from CSV or a workbook. A mistake throws {@link org.lltq.api.InvalidInputException}. */
public final class LogFiles {
    private LogFiles() {}

    /**
     * Reads a log whose headings are usual ones.
     *
     * @param shop says how many hours make a day, and the time zone of any timestamps
     * @param warnings receives what was guessed, and the rows that were left out
     */
    public static OrderLog read(Path file, Shop shop, Consumer<String> warnings) {
        return read(file, shop, List.of(), warnings);
    }

    /**
     * Reads a log, with some columns named.
     *
     * @param columns each {@code role=heading}, as the command line's {@code --map} takes them
     */
    public static OrderLog read(Path file, Shop shop, List<String> columns, Consumer<String> warnings) {
        Consumer<Message> worded = warning -> warnings.accept(Wording.TERMINAL.of(warning));
        LogReading reading = LogReader.read(file, file.toString(), LogOptions.of(Map.of("map", columns)), shop, worded);
        reading.leftOut().forEach(rows -> worded.accept(rows.describe().in(file.toString())));
        return reading.usable();
    }
}

package org.lltq.io.log;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.assertj.core.api.AbstractStringAssert;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.io.TempDir;
import org.lltq.api.InvalidInputException;
import org.lltq.api.Shop;
import org.lltq.io.text.Wording;
import org.lltq.shop.orders.Item;
import org.lltq.shop.orders.Order;

/** Gives a test the means to read a log from text. */
abstract class ReadingLogs {
    @TempDir
    Path folder;

    Shop shop = Shop.of(1, 8);
    final List<String> warnings = new ArrayList<>();

    LogReading read(String text, LogOptions options) {
        try {
            return LogReader.read(
                    Files.writeString(folder.resolve("log.csv"), text),
                    "log",
                    options,
                    shop,
                    message -> warnings.add(Wording.TERMINAL.of(message)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    LogReading read(String text) {
        return read(text, LogOptions.USUAL);
    }

    /** Asserts that the reading is refused, and returns an assertion on what the terminal then says. */
    static AbstractStringAssert<?> assertRefusal(ThrowingCallable reading) {
        return assertThat(Wording.TERMINAL.of(
                catchThrowableOfType(InvalidInputException.class, reading).reason()));
    }

    static LogOptions option(String key, String... values) {
        return LogOptions.of(Map.of(key, List.of(values)));
    }

    static Order first(LogReading reading) {
        return reading.log().orders().get(0);
    }

    static List<Item> items(LogReading reading) {
        return reading.log().orders().stream().map(Order::item).toList();
    }
}

package org.lltq.io.log;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.assertj.core.api.AbstractStringAssert;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.io.TempDir;
import org.lltq.api.InvalidInputException;
import org.lltq.api.Shop;
import org.lltq.io.ask.Question;
import org.lltq.io.text.Wording;
import org.lltq.message.Reason;
import org.lltq.shop.orders.Item;
import org.lltq.shop.orders.Order;

/** Gives a test the means to read a log from text. */
abstract class ReadingLogs {
    static final LocalDate START = LocalDate.of(2025, 3, 3);

    @TempDir
    Path folder;

    Shop shop = Shop.of(1, 8);
    final List<String> warnings = new ArrayList<>();

    LogReading read(Path file, LogOptions options) {
        return LogReader.read(file, "log", options, shop, message -> warnings.add(Wording.TERMINAL.of(message)));
    }

    LogReading read(String text, LogOptions options) {
        try {
            return read(Files.writeString(folder.resolve("log.csv"), text), options);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    LogReading read(String text) {
        return read(text, LogOptions.USUAL);
    }

    /** Asserts that the reading is refused, and returns an assertion on what the terminal then says. */
    static AbstractStringAssert<?> assertRefusal(ThrowingCallable reading) {
        return assertThat(Wording.TERMINAL.of(Reason.of(catchThrowableOfType(InvalidInputException.class, reading))));
    }

    static String file(String headings, int count, IntFunction<String> row) {
        return IntStream.range(0, count).mapToObj(row).collect(Collectors.joining("\n", headings + "\n", "\n"));
    }

    static LocalDate day(int offset) {
        return START.plusDays(offset);
    }

    /** Returns the roles that are asked about. */
    static List<String> roles(LogReading reading) {
        return reading.questions().stream().map(Question::role).toList();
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

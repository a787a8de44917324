package org.lltq.io.log;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.lltq.api.InvalidInputException;
import org.lltq.api.Shop;
import org.lltq.io.PolicyFiles;
import org.lltq.io.ask.Question;
import org.lltq.io.text.Units;
import org.lltq.io.text.Wording;
import org.lltq.message.Message;

/** The targets of benchmarks/fuzz. Nothing but a clear input error may escape from any of them. */
public final class Fuzz {
    private static final Shop ONE_SHIFT = Shop.of(1, 8);
    private static final Path SCRATCH = Path.of(
            System.getProperty("java.io.tmpdir"),
            "lltq-fuzz-" + ProcessHandle.current().pid());

    private Fuzz() {}

    public static void fuzzerTestOneInput(byte[] input) throws IOException {
        String text = new String(input, UTF_8);
        switch (System.getProperty("target")) {
            case "date" -> dates(text);
            case "number" -> number(text);
            case "heading" -> headings(text);
            case "table" -> log(input);
            case "policy" -> policy(input);
            default -> throw new IllegalArgumentException("the targets are date, number, heading, table and policy");
        }
    }

    private static void dates(String text) {
        Cells.isDate(text);
        for (boolean first : List.of(true, false)) {
            Optional.ofNullable(DateText.parse(text, LocalDate.EPOCH, first))
                    .ifPresent(date -> date.resolve(first, ZoneId.of("Asia/Tokyo")));
        }
        refusing(() -> Units.date("date", text));
    }

    private static void number(String text) {
        Units units = new Units(Optional.of(ONE_SHIFT));
        refusing(() -> Units.number("number", text));
        refusing(() -> units.typedWork("work", text));
        refusing(() -> units.rate("rate", text));
        Optional.ofNullable(NumberText.parse(text))
                .ifPresent(number -> List.of('.', ',').forEach(number::value));
    }

    private static void headings(String text) {
        List<List<String>> rows = Stream.of(text.split("\n", -1))
                .map(line -> List.of(line.split(",", -1)))
                .toList();
        HeadingRow.looksLikeData(rows.get(0));
        refusing(() -> {
            ColumnMapping mapping = new ColumnMapping(
                    rows.get(0), ColumnRole.OF_LOG, LogOptions.USUAL, new Sample(rows.subList(1, rows.size()), true));
            mapping.require(message -> message);
            ColumnCautions.of(mapping);
            ColumnCautions.passedOver(mapping).forEach(Message::toString);
            Question.json(new ColumnQuestions(mapping).all(), Wording.TERMINAL);
        });
    }

    private static void log(byte[] input) throws IOException {
        Files.write(SCRATCH, input);
        refusing(() -> LogReader.read(SCRATCH, "log", LogOptions.USUAL, ONE_SHIFT, warning -> {})
                .account());
    }

    /** Mends the checksum, or no input would get past it. */
    private static void policy(byte[] input) throws IOException {
        CRC32 checksum = new CRC32();
        checksum.update(input);
        Files.write(
                SCRATCH,
                ByteBuffer.allocate(input.length + Integer.BYTES)
                        .put(input)
                        .putInt((int) checksum.getValue())
                        .array());
        refusing(() -> PolicyFiles.read(SCRATCH));
    }

    private static void refusing(Runnable reading) {
        try {
            reading.run();
        } catch (InvalidInputException refusal) {
            Objects.requireNonNull(refusal.getMessage());
        }
    }
}

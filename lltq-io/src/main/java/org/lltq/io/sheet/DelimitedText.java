package org.lltq.io.sheet;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.lltq.api.InvalidInputException;
import org.lltq.io.file.Encoding;
import org.lltq.io.text.Numbers;
import org.lltq.message.Message;
import org.lltq.message.refusal.Refusal;

/** A CSV or TSV file. */
record DelimitedText(String source, byte[] bytes, Encoding encoding, char separator, Consumer<Message> warnings)
        implements Sheet {
    private static final String SEPARATORS = ",;\t|";
    private static final int LONGEST_LINE = 100_000;
    private static final int MOST_NULS = 100;

    /** Takes the separator under which the headings read best. */
    static DelimitedText open(
            String source,
            byte[] bytes,
            Encoding encoding,
            ToIntFunction<List<String>> headingScore,
            Consumer<Message> warnings) {
        DelimitedText best = new DelimitedText(source, bytes, encoding, ',', warning -> {});
        best.checkLimits();
        int bestScore = -1;
        for (char separator : SEPARATORS.toCharArray()) {
            DelimitedText candidate = new DelimitedText(source, bytes, encoding, separator, warning -> {});
            try {
                int score = candidate.scoreOfTop(headingScore);
                best = score > bestScore ? candidate : best;
                bestScore = Math.max(score, bestScore);
            } catch (InvalidInputException e) {
                // Under a wrong separator quotes do not pair up. If this is the right one, reading will say so.
                best = bestScore < 1000 && candidate.firstRowScore(headingScore) > 0 ? candidate : best;
                bestScore = best == candidate ? 1999 : bestScore;
            }
        }
        // Prevents a repeated warning, since the rows are read more than once.
        Set<Message> told = new HashSet<>();
        return new DelimitedText(source, bytes, encoding, best.separator, warning -> {
            if (told.isEmpty() && told.add(warning)) {
                warnings.accept(warning);
            }
        });
    }

    /** Rates even a table that is too wide, so that it is refused for its width and not read with another separator. */
    private int scoreOfTop(ToIntFunction<List<String>> headingScore) {
        int[] bestAndRows = {0, 0};
        readAnyWidth((line, cells) -> {
            int headings = headingScore.applyAsInt(cells.subList(0, Math.min(MOST_COLUMNS, cells.size())));
            bestAndRows[0] = Math.max(bestAndRows[0], 1000 * headings + Math.min(999, cells.size()));
            return ++bestAndRows[1] < TOP_ROWS;
        });
        return bestAndRows[0];
    }

    private int firstRowScore(ToIntFunction<List<String>> headingScore) {
        String top = encoding.decode(Arrays.copyOf(bytes, Math.min(bytes.length, LONGEST_LINE)))
                .lines()
                .findFirst()
                .orElse("");
        return top.indexOf(separator) < 0
                ? 0
                : headingScore.applyAsInt(List.of(top.split(Pattern.quote(String.valueOf(separator)))));
    }

    private void checkLimits() {
        char[] buffer = new char[1 << 16];
        int lines = 1;
        int length = 0;
        int nuls = 0;
        char previous = ' ';
        try (Reader in = encoding.reader(bytes)) {
            for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                for (int i = 0; i < count; previous = buffer[i++]) {
                    lines += buffer[i] == '\r' || buffer[i] == '\n' && previous != '\r' ? 1 : 0;
                    length = buffer[i] == '\r' || buffer[i] == '\n' ? 0 : length + 1;
                    // A note may hold a NUL. A file that is no text has many, and soon.
                    nuls += buffer[i] == 0 ? 1 : 0;
                    if (length > LONGEST_LINE
                            || buffer[i] == 0 && (lines == 1 || nuls > 2 * lines + MOST_NULS)
                            || lines > MOST_ROWS + TOP_ROWS) {
                        throw refusal(lines, buffer[i] == 0);
                    }
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private InvalidInputException refusal(int line, boolean binary) {
        if (line > MOST_ROWS + TOP_ROWS) {
            return Refusal.of(Message.of("tooManyRows", source, Numbers.grouped(MOST_ROWS)));
        }
        return Refusal.of(
                binary
                        ? Message.of("lineNotText", source, line)
                        : Message.of("lineTooLong", source, line, Numbers.grouped(LONGEST_LINE)));
    }

    @Override
    public boolean favoursDecimalPoint() {
        return separator == ',';
    }

    private CSVParser parser(boolean textAfterQuotes) throws IOException {
        return CSVParser.parse(
                encoding.reader(bytes),
                CSVFormat.DEFAULT
                        .builder()
                        .setDelimiter(separator)
                        .setIgnoreEmptyLines(false)
                        .setIgnoreSurroundingSpaces(true)
                        .setTrailingData(textAfterQuotes)
                        .get());
    }

    /** A spreadsheet may write a separator for each of its empty columns, and those do not count. */
    @Override
    public void read(RowHandler handler) {
        readAnyWidth((line, cells) -> {
            if (cells.size() <= MOST_COLUMNS) {
                return handler.row(line, cells);
            }
            if (!cells.stream().skip(MOST_COLUMNS).allMatch(String::isBlank)) {
                throw RowBuilder.pastLimit(source, MOST_COLUMNS, "limitOfColumns");
            }
            return handler.row(line, List.copyOf(cells.subList(0, MOST_COLUMNS)));
        });
    }

    private void readAnyWidth(RowHandler handler) {
        int line = 1;
        boolean knownValid = false;
        try (CSVParser parser = parser(true)) {
            for (CSVRecord record : parser) {
                List<String> cells = Arrays.asList(record.values());
                int lastLine = (int) parser.getCurrentLineNumber();
                if (lastLine > line && mayHaveSwallowedRows(cells)) {
                    if (!knownValid && !isValid()) {
                        throw unclosedQuote(line);
                    }
                    knownValid = true;
                    warnings.accept(Message.of("cellRunsOn", lastLine).at(source, line));
                }
                if (!handler.row(line, cells)) {
                    return;
                }
                line = lastLine + 1;
            }
        } catch (IOException | UncheckedIOException e) {
            throw unclosedQuote(line);
        }
    }

    /** Tells whether the file keeps to RFC 4180, in which nothing follows the quote that closes a cell. */
    private boolean isValid() {
        try (CSVParser parser = parser(false)) {
            parser.forEach(record -> {});
            return true;
        } catch (IOException | UncheckedIOException e) {
            return false;
        }
    }

    /** A stray quote pairs up with a later one, and the rows between would vanish into one cell. */
    private boolean mayHaveSwallowedRows(List<String> cells) {
        int columns = Math.max(3, cells.size());
        return cells.stream()
                .anyMatch(cell -> cell.lines().count() > 1
                        && cell.chars()
                                        .filter(character -> character == separator)
                                        .count()
                                >= columns - 1
                        && cell.lines().skip(1).allMatch(part -> part.indexOf(separator) >= 0)
                        && cell.lines()
                                .skip(1)
                                .anyMatch(part -> part.matches(".*\\d{1,4}[-/.]\\d{1,2}[-/.]\\d{1,4}.*")));
    }

    private InvalidInputException unclosedQuote(int line) {
        return Refusal.of(Message.of("quoteNotClosed", source, line));
    }
}

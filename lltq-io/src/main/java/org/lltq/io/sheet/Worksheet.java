package org.lltq.io.sheet;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.lltq.api.InvalidInputException;
import org.lltq.io.file.InputFile;
import org.lltq.io.text.Words;

/** One sheet of an xlsx workbook. Typed cells become text that reads only one way. */
record Worksheet(String source, Path file, int index, LocalDate serialOrigin) implements Sheet {
    private static final long MOST_UNPACKED_MEGABYTES = 800;
    /** Shared text is held in memory, unlike the rows. */
    private static final long MOST_OTHER_PART_MEGABYTES = 100;

    private static final double SECONDS_PER_DAY = 86_400;
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\\\.|[_*].|\\[(?!h+])[^]]*]|general");

    /** Takes the named sheet, or else the visible one whose headings read best. */
    static Worksheet open(
            Path file,
            String name,
            Optional<String> wanted,
            java.util.function.ToIntFunction<List<String>> headingScore,
            Consumer<String> warnings) {
        checkUnpackedSize(file, name);
        List<String> names = new ArrayList<>();
        List<Worksheet> matches = new ArrayList<>();
        withWorkbook(
                file,
                name,
                workbook -> workbook.getSheets().forEach(sheet -> {
                    names.add(sheet.getName());
                    if (wanted.isEmpty()
                            ? sheet.getVisibility() == SheetVisibility.VISIBLE
                            : sheet.getName()
                                    .strip()
                                    .equalsIgnoreCase(wanted.get().strip())) {
                        matches.add(new Worksheet(
                                name + ", sheet " + Words.quoted(sheet.getName()),
                                file,
                                sheet.getIndex(),
                                workbook.isDate1904() ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30)));
                    }
                }));
        int position = wanted.filter(text -> text.matches("\\d{1,4}"))
                .map(Integer::valueOf)
                .orElse(0);
        if (matches.isEmpty() && position >= 1 && position <= names.size()) {
            return open(file, name, Optional.of(names.get(position - 1)), headingScore, warnings);
        }
        if (matches.isEmpty()) {
            throw new InvalidInputException(
                    name + ": has no sheet " + wanted.map(Words::quoted).orElse("that is visible") + ". "
                            + Words.suggest(wanted.orElse(""), names));
        }
        List<Integer> scores = matches.stream()
                .map(sheet -> matches.size() == 1 ? 0 : sheet.bestRow(headingScore))
                .toList();
        Worksheet best = matches.get(scores.indexOf(Collections.max(scores)));
        if (scores.stream().filter(score -> score > 1).count() > 1) {
            warnings.accept("reading " + best.source + "; other sheets look like tables too ("
                    + String.join(", ", names) + "), and --sheet chooses one");
        }
        return best;
    }

    /** Trusts the declared sizes to refuse quickly, and then counts, since they can lie. */
    private static void checkUnpackedSize(Path file, String name) {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            if (zip.getEntry("content.xml") != null) {
                throw new InvalidInputException(name + ": is an OpenDocument file; save it as .xlsx or CSV");
            }
            long total = 0;
            for (ZipEntry entry : Collections.list(zip.entries())) {
                total += entry.getSize();
                boolean held =
                        entry.getName().endsWith(".xml") && !entry.getName().contains("worksheets/");
                if (total > MOST_UNPACKED_MEGABYTES * InputFile.MEGABYTE
                        || held && entry.getSize() > MOST_OTHER_PART_MEGABYTES * InputFile.MEGABYTE) {
                    throw new InvalidInputException(
                            name + ": unpacks past the limit of " + MOST_UNPACKED_MEGABYTES + " MB, or "
                                    + MOST_OTHER_PART_MEGABYTES + " MB of shared text; export the one sheet as CSV");
                }
            }
            for (ZipEntry entry : Collections.list(zip.entries())) {
                try (InputStream in = zip.getInputStream(entry)) {
                    in.skipNBytes(entry.getSize());
                    if (in.read() >= 0) {
                        throw new ZipException(entry.getName() + " is larger than it declares");
                    }
                }
            }
        } catch (IOException e) {
            throw damaged(name, e);
        }
    }

    @FunctionalInterface
    private interface Use {
        void accept(ReadableWorkbook workbook) throws IOException;
    }

    private static void withWorkbook(Path file, String name, Use use) {
        try (ReadableWorkbook workbook = new ReadableWorkbook(file.toFile(), new ReadingOptions(true, true))) {
            use.accept(workbook);
        } catch (InvalidInputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            throw damaged(name, e);
        }
    }

    private static InvalidInputException damaged(String name, Exception cause) {
        return new InvalidInputException(name + ": is not a readable xlsx workbook (" + cause.getMessage()
                + "); open it and save it again, or export CSV");
    }

    @Override
    public boolean favoursDecimalPoint() {
        return true;
    }

    @Override
    public void read(RowHandler handler) {
        Map<String, Kind> kinds = new HashMap<>();
        withWorkbook(file, source, workbook -> {
            try (Stream<Row> rows = workbook.getSheet(index).orElseThrow().openStream()) {
                for (Iterator<Row> each = rows.iterator(); each.hasNext(); ) {
                    Row row = each.next();
                    List<String> cells = new ArrayList<>(row.getCellCount());
                    for (Cell cell : row) {
                        cells.add(cell == null ? "" : text(cell, kinds));
                    }
                    if (!handler.row(row.getRowNum(), cells)) {
                        return;
                    }
                }
            }
        });
    }

    /** What a number format shows. */
    private enum Kind {
        NUMBER,
        DATE,
        HOURS;

        static Kind of(String format) {
            String codes = LITERALS.matcher(format.toLowerCase(Locale.ROOT)).replaceAll("");
            return codes.contains("d") || codes.contains("y") ? DATE : codes.contains("h") ? HOURS : NUMBER;
        }
    }

    private String text(Cell cell, Map<String, Kind> kinds) {
        if (!(cell.getValue() instanceof BigDecimal number)) {
            return cell.getValue() == null ? "" : cell.getValue().toString();
        }
        String format = cell.getDataFormatString();
        Kind kind = format == null ? Kind.NUMBER : kinds.computeIfAbsent(format, Kind::of);
        double value = number.doubleValue();
        if (kind == Kind.DATE && value >= 1 && value < 100_000) {
            return serialOrigin
                    .atStartOfDay()
                    .plusSeconds(Math.round(value * SECONDS_PER_DAY))
                    .toString();
        }
        double shown = kind == Kind.HOURS ? Math.rint(value * SECONDS_PER_DAY) / 3600 : value;
        String text = shown == (long) shown ? Long.toString((long) shown) : Double.toString(shown);
        // Three decimals could be read as a thousands mark.
        return text.length() > 4 && text.indexOf('.') == text.length() - 4 && text.indexOf('E') < 0 ? text + "0" : text;
    }
}

package org.lltq.io.log;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.lltq.api.InvalidInputException;
import org.lltq.api.Shop;
import org.lltq.io.text.Numbers;
import org.lltq.io.text.Units;
import org.lltq.io.text.Words;

/** Reads a sheet of requests to quote. With a shop, a bare size is hours, as in a log. */
public final class RequestSheet {
    private RequestSheet() {}

    /**
     * One row, with its amounts as {@link Units} reads them; an empty one is left to the command line.
     *
     * @param mistake why the row cannot be answered, if it cannot
     */
    public record Request(
            int line,
            String id,
            String customer,
            String size,
            String backlog,
            String reputation,
            Optional<LocalDate> on,
            Optional<String> mistake) {}

    public static List<Request> read(Path file, LogOptions options, Units units, Consumer<String> warnings) {
        Columns columns = new Columns(file, file.toString(), Role.OF_REQUESTS, options, warnings);
        if (!columns.has(Role.SIZE)) {
            throw new InvalidInputException(columns.sheet.source() + ", line " + columns.headingLine
                    + ": no column holds the size; head one 'size', or give --map size=HEADING");
        }
        Shop calendar = units.shop().orElse(Shop.of(1, 1));
        DateColumns dates = new DateColumns(columns, options.dateFormat(), calendar.timeZone(), warnings);
        NumberColumns numbers = new NumberColumns(columns, options.decimal(), calendar, warnings);
        Footers footers = new Footers(columns, numbers);
        List<Request> requests = new ArrayList<>();
        for (int row = 0; row < columns.rows; row++) {
            String size = columns.cell(Role.SIZE, row);
            // A lone size is a request, however odd it looks.
            if (footers.isFooter(row)
                    && (columns.summary.get(row)
                            || size.isEmpty()
                            || !Cells.hasDigit(size.substring(0, 1)) && size.contains(" "))) {
                continue;
            }
            Optional<LocalDate> on = Optional.empty();
            Optional<String> mistake = Optional.empty();
            try {
                on = Optional.ofNullable(dates.read(Role.REQUESTED, row)).map(LocalDateTime::toLocalDate);
                if (size.isEmpty()) {
                    throw new BadRow("no size", "");
                }
                if (!size.endsWith("u") && (units.shop().isPresent() || !Units.hasUnit(size))) {
                    size = Numbers.plain(options.hoursPerPiece() * numbers.read(Role.SIZE, row))
                            + (units.shop().isPresent() ? "h" : "");
                }
            } catch (BadRow bad) {
                mistake = Optional.of(bad.reason + (bad.value.isEmpty() ? "" : ": " + Words.quoted(bad.value)));
            }
            requests.add(new Request(
                    columns.line(row),
                    columns.cell(Role.ID, row),
                    columns.cell(Role.CUSTOMER, row),
                    size,
                    amount(columns.cell(Role.BACKLOG, row)),
                    amount(columns.cell(Role.REPUTATION, row)),
                    on,
                    mistake));
        }
        return requests;
    }

    /** A comma before one or two digits can only be a decimal mark. */
    private static String amount(String cell) {
        return cell.replaceFirst("^(\\d+),(\\d{1,2})(?!\\d)", "$1.$2");
    }
}

package org.lltq.io.log;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lltq.api.InvalidInputException;
import org.lltq.api.Shop;
import org.lltq.io.text.Units;
import org.lltq.io.text.UserText;
import org.lltq.io.text.WorkParser;
import org.lltq.message.Message;
import org.lltq.message.refusal.Refusal;
import org.lltq.shop.orders.Operation;

/** Reads a sheet's numbers. Where a number such as 1,234 leaves its decimal mark in doubt, the rest of its column decides. */
final class NumberColumns {
    private static final Pattern HOURS_AND_MINUTES = Pattern.compile("(\\d{1,5}):([0-5]\\d)(?::00)?");
    private static final String DAYS = "w?d|(working|work|business)?days?|tage?";
    private static final String WEEKS = "w|wks?|weeks?";
    private static final double LARGEST = 1e12;
    private static final double LONGEST_LEAD_DAYS = 36_500;

    private final RoleColumns columns;
    private final Shop calendar;
    /** The numbers that show a decimal point, less those that show a comma. */
    private final int overall;

    private final Map<ColumnRole, Character> decimalMarks = new EnumMap<>(ColumnRole.class);

    /** What a heading such as "Lead time (weeks)" says of the bare numbers under it. */
    private final Map<ColumnRole, Double> headingUnits = new EnumMap<>(ColumnRole.class);

    NumberColumns(RoleColumns columns, Shop calendar, Consumer<Message> warnings) {
        this.columns = columns;
        this.calendar = calendar;
        Map<ColumnRole, int[]> evidence = new EnumMap<>(ColumnRole.class);
        for (ColumnRole role : ColumnRole.NUMBERS) {
            evidence.put(role, gather(columns.column(role)));
            double unit = columns.has(role) && role != ColumnRole.PRICE && role != ColumnRole.QUANTITY
                    ? unit(
                            role,
                            columns.heading(role)
                                    .toLowerCase(Locale.ROOT)
                                    .replaceFirst("^.*?(?:[\\s(\\[_]+(\\p{L}+)[)\\]]?)?$", "$1"))
                    : Double.NaN;
            headingUnits.put(role, Double.isNaN(unit) ? 1 : unit);
        }
        if (columns.mapping.sizeIsQuantity()) {
            evidence.remove(ColumnRole.QUANTITY);
        }
        overall = evidence.values().stream().mapToInt(own -> own[0]).sum();
        evidence.forEach((role, own) -> {
            IntFunction<Message> describe = row -> columns.describe(role, row);
            if (role != ColumnRole.QUANTITY
                    && lean(own[0]) == 0
                    && own[1] >= 0
                    && !columns.sheet.favoursDecimalPoint()) {
                Message doubt = doubt(describe.apply(own[1]));
                throw Refusal.of(Message.of(
                                "decimalUnknown", doubt, LogOptions.DECIMAL.to("point"), LogOptions.DECIMAL.to("comma"))
                        .at(doubt));
            }
            decimalMarks.put(role, mark(columns.column(role), own, describe, warnings));
        });
        decimalMarks.putIfAbsent(ColumnRole.QUANTITY, decimalMarks.getOrDefault(ColumnRole.SIZE, '.'));
    }

    /** Returns above 0 for a decimal point and below 0 for a comma: by the option, the column, the file or the scenario. */
    private int lean(int ofColumn) {
        int usual = columns.options.usual("decimal").map(NumberColumns::lean).orElse(0);
        return columns.options
                .one("decimal")
                .map(NumberColumns::lean)
                .orElse(ofColumn != 0 ? ofColumn : overall != 0 ? overall : usual);
    }

    /** Returns the decimal mark of an attribute's cells; {@code describe} names one of them by its place in the list. */
    char decimalMark(List<String> cells, IntFunction<Message> describe, Consumer<Message> warnings) {
        return mark(cells, gather(cells), describe, warnings);
    }

    /** Guesses with a warning if nothing decides. Thousands are likelier than three decimals. */
    private char mark(List<String> cells, int[] own, IntFunction<Message> describe, Consumer<Message> warnings) {
        int lean = lean(own[0]);
        if (lean != 0 || own[1] < 0) {
            return lean < 0 ? ',' : '.';
        }
        boolean comma =
                !columns.sheet.favoursDecimalPoint() && cells.get(own[1]).contains(".");
        warnings.accept(guessed(doubt(describe.apply(own[1])), comma));
        return comma ? ',' : '.';
    }

    private static Message doubt(Message cell) {
        return Message.of("decimalDoubt", cell).at(cell);
    }

    private static Message guessed(Message doubt, boolean comma) {
        return Message.of(
                        "decimalGuessed",
                        doubt,
                        comma ? "comma" : "point",
                        LogOptions.DECIMAL.to(comma ? "point" : "comma"))
                .at(doubt);
    }

    /** Returns the decimal mark, if the numbers showed one that their format does not suggest. */
    Optional<String> decimal() {
        return overall < 0
                ? Optional.of("comma")
                : overall > 0 && !columns.sheet.favoursDecimalPoint() ? Optional.of("point") : Optional.empty();
    }

    private static int lean(String decimal) {
        return switch (decimal.toLowerCase(Locale.ROOT)) {
            case "point", "dot", "." -> 1;
            case "comma", "," -> -1;
            default -> throw Refusal.of(Message.of("badDecimal", LogOptions.DECIMAL, UserText.quoted(decimal)));
        };
    }

    /** Returns the numbers that show a decimal point less those that show a comma, and the first row in doubt or −1. */
    private static int[] gather(List<String> cells) {
        int[] found = {0, -1};
        for (int row = 0; row < cells.size(); row++) {
            String cell = cells.get(row);
            if (cell.indexOf('.') < 0 && cell.indexOf(',') < 0) {
                continue;
            }
            char mark = isPlain(cell)
                    ? '.'
                    : Optional.ofNullable(NumberText.parse(cell))
                            .map(NumberText::provenMark)
                            .orElse(' ');
            found[0] += mark == '.' ? 1 : mark == ',' ? -1 : 0;
            found[1] = mark == '?' && found[1] < 0 ? row : found[1];
        }
        return found;
    }

    /** Tells whether a cell has only digits and an unambiguous decimal point, as nearly all do. */
    private static boolean isPlain(String cell) {
        int point = cell.indexOf('.');
        for (int i = 0; i < cell.length(); i++) {
            if (i != point && (cell.charAt(i) < '0' || cell.charAt(i) > '9')) {
                return false;
            }
        }
        return point < 0 || point > 0 && point != cell.length() - 4;
    }

    /** Returns hours for a size, working days for a lead time, and NaN for an empty cell. */
    double read(ColumnRole role, int row) throws BadRow {
        String cell = columns.cell(role, row);
        if (cell.isEmpty()) {
            return Double.NaN;
        }
        double value = isPlain(cell)
                ? Double.parseDouble(cell) * headingUnits.getOrDefault(role, 1.0)
                : readDressed(role, cell);
        if (!(Math.abs(value) < (role == ColumnRole.LEAD_TIME ? LONGEST_LEAD_DAYS : LARGEST))) {
            throw new BadRow(Message.of("unreadableNumber", columns.heading(role)), cell);
        }
        if (value < 0 && role != ColumnRole.PRICE) {
            throw new BadRow(Message.of("negativeNumber", columns.heading(role)), cell);
        }
        return value;
    }

    /**
     * Returns the working days that a row's step takes, if it is an outside one whose size is in days or weeks. The desk's
     * export has such a size at no other step, so it needs no list of centres.
     */
    OptionalDouble outsideDays(int row) throws BadRow {
        String cell = columns.cell(ColumnRole.SIZE, row);
        String centre = columns.cell(ColumnRole.WORK_CENTRE, row);
        NumberText text = !centre.isEmpty()
                        && Units.hasUnit(cell.endsWith(".") ? cell.substring(0, cell.length() - 1) : cell)
                        && (columns.mapping.profile.isDeskExport() || new WorkParser(calendar).isOutside(centre))
                ? NumberText.parse(cell)
                : null;
        if (text == null || !text.unit().matches(DAYS + "|" + WEEKS)) {
            return OptionalDouble.empty();
        }
        double days = Math.rint(1e9 * read(ColumnRole.SIZE, row) / calendar.hoursPerDay()) / 1e9;
        try {
            return Operation.outside(centre, days).outsideDays();
        } catch (InvalidInputException pastTheLimit) {
            throw new BadRow(Message.of("outsideStepTooLong", columns.heading(ColumnRole.SIZE)), cell);
        }
    }

    private double readDressed(ColumnRole role, String cell) {
        Matcher clock = HOURS_AND_MINUTES.matcher(cell);
        if (role == ColumnRole.SIZE && clock.matches()) {
            return Integer.parseInt(clock.group(1)) + Integer.parseInt(clock.group(2)) / 60.0;
        }
        NumberText text = NumberText.parse(cell);
        return text == null ? Double.NaN : text.value(decimalMarks.getOrDefault(role, '.')) * unit(role, text.unit());
    }

    private double unit(ColumnRole role, String word) {
        if (role == ColumnRole.QUANTITY) {
            // A quantity may name the part's own unit, such as metres, but no multiplier.
            return word.matches("k|mn|mio|bn") ? Double.NaN : 1;
        }
        if (word.isEmpty() || role == ColumnRole.PRICE) {
            return word.matches("k|m|mn|mio|bn") ? Double.NaN : headingUnits.getOrDefault(role, 1.0);
        }
        double hours = word.matches("h|hrs?|hours?|std")
                ? 1
                : word.matches("mins?|minutes?")
                        ? 1.0 / 60
                        : word.matches(DAYS)
                                ? calendar.hoursPerDay()
                                : word.matches(WEEKS)
                                        ? calendar.hoursPerDay() * calendar.workingDaysPerWeek()
                                        : Double.NaN;
        return role == ColumnRole.LEAD_TIME
                ? hours / calendar.hoursPerDay()
                : word.matches("pcs?|pieces?|units?|ea|nos|stk") ? 1 : hours;
    }
}

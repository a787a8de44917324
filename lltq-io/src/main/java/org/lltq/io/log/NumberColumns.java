package org.lltq.io.log;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lltq.api.InvalidInputException;
import org.lltq.api.Shop;
import org.lltq.io.text.Words;

/** Reads a sheet's numbers. Most say what their marks mean; for one like 1,234 the rest of its column decides. */
final class NumberColumns {
    private static final Pattern HOURS_AND_MINUTES = Pattern.compile("(\\d{1,5}):([0-5]\\d)(?::00)?");
    private static final double LARGEST = 1e12;
    private static final double LONGEST_LEAD_DAYS = 36_500;

    private final Columns columns;
    private final Shop calendar;
    /** The numbers that show a decimal point, less those that show a comma. */
    private final int overall;

    private final Map<Role, Character> decimalMarks = new EnumMap<>(Role.class);

    /** What a heading such as "Lead time (weeks)" says of the bare numbers under it. */
    private final Map<Role, Double> headingUnits = new EnumMap<>(Role.class);

    NumberColumns(Columns columns, Shop calendar, Consumer<String> warnings) {
        this.columns = columns;
        this.calendar = calendar;
        Map<Role, int[]> evidence = new EnumMap<>(Role.class);
        for (Role role : Role.NUMBERS) {
            evidence.put(role, gather(role));
            double unit = columns.has(role) && role != Role.PRICE
                    ? unit(
                            role,
                            columns.heading(role)
                                    .toLowerCase(Locale.ROOT)
                                    .replaceFirst("^.*?(?:[\\s(\\[_]+(\\p{L}+)[)\\]]?)?$", "$1"))
                    : Double.NaN;
            headingUnits.put(role, Double.isNaN(unit) ? 1 : unit);
        }
        overall = evidence.values().stream().mapToInt(own -> own[0]).sum();
        int usual = columns.options
                .remembered()
                .flatMap(LogOptions::decimal)
                .map(NumberColumns::lean)
                .orElse(0);
        evidence.forEach((role, own) -> {
            int lean = columns.options
                    .decimal()
                    .map(NumberColumns::lean)
                    .orElse(own[0] != 0 ? own[0] : overall != 0 ? overall : usual);
            if (lean == 0 && own[1] >= 0) {
                String doubt = columns.describe(role, own[1])
                        + " could have a decimal or a thousands mark, and no other number decides it";
                if (!columns.sheet.favoursDecimalPoint()) {
                    throw new InvalidInputException(doubt + "; give --decimal point or --decimal comma");
                }
                warnings.accept(doubt + "; it was read with a decimal point, which --decimal comma changes");
            }
            decimalMarks.put(role, lean < 0 ? ',' : '.');
        });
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
            default ->
                throw new InvalidInputException("--decimal is " + Words.quoted(decimal) + "; write point or comma");
        };
    }

    /** Returns the numbers that show a decimal point less those that show a comma, and the first row in doubt or −1. */
    private int[] gather(Role role) {
        int[] found = {0, -1};
        List<String> cells = columns.column(role);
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

    /** Tells digits with at most a point that cannot be a thousands mark; nearly every cell is one. */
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
    double read(Role role, int row) throws BadRow {
        String cell = columns.cell(role, row);
        if (cell.isEmpty()) {
            return Double.NaN;
        }
        double value = isPlain(cell)
                ? Double.parseDouble(cell) * headingUnits.getOrDefault(role, 1.0)
                : readDressed(role, cell);
        if (!(Math.abs(value) < (role == Role.LEAD_TIME ? LONGEST_LEAD_DAYS : LARGEST))) {
            throw new BadRow("unreadable number under " + Words.quoted(columns.heading(role)), cell);
        }
        if (value < 0 && role != Role.PRICE) {
            throw new BadRow("negative number under " + Words.quoted(columns.heading(role)), cell);
        }
        return value;
    }

    private double readDressed(Role role, String cell) {
        Matcher clock = HOURS_AND_MINUTES.matcher(cell);
        if (role == Role.SIZE && clock.matches()) {
            return Integer.parseInt(clock.group(1)) + Integer.parseInt(clock.group(2)) / 60.0;
        }
        NumberText text = NumberText.parse(cell);
        return text == null ? Double.NaN : text.value(decimalMarks.getOrDefault(role, '.')) * unit(role, text.unit());
    }

    private double unit(Role role, String word) {
        if (word.isEmpty() || role == Role.PRICE) {
            return word.matches("k|m|mn|mio|bn") ? Double.NaN : headingUnits.getOrDefault(role, 1.0);
        }
        double hours = word.matches("h|hrs?|hours?|std")
                ? 1
                : word.matches("mins?|minutes?")
                        ? 1.0 / 60
                        : word.matches("w?d|(working|work|business)?days?|tage?")
                                ? calendar.hoursPerDay()
                                : word.matches("w|wks?|weeks?")
                                        ? calendar.hoursPerDay() * calendar.workingDaysPerWeek()
                                        : Double.NaN;
        return role == Role.LEAD_TIME
                ? hours / calendar.hoursPerDay()
                : word.matches("pcs?|pieces?|units?|ea|nos|stk") ? 1 : hours;
    }
}

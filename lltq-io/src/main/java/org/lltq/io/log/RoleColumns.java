package org.lltq.io.log;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.lltq.api.InvalidInputException;
import org.lltq.io.sheet.Sheet;
import org.lltq.io.text.Numbers;
import org.lltq.io.text.UserText;
import org.lltq.message.Message;
import org.lltq.message.refusal.Refusal;

/** The cells of a sheet that play a role, held by column, since a date or number format is decided by a whole column. */
final class RoleColumns {
    /** Equal cells share one string, among this many recent ones in a column. */
    private static final int MOST_RECENT = 20_000;

    private static final Pattern SUMMARY = Pattern.compile(
            "(grand |sub ?-?)?(totals?|sum|summe|gesamt(summe)?|average|count)\\b[^a-z]*(rows|records|orders|quotes)?[^a-z]*");

    final Sheet sheet;
    final ColumnMapping mapping;
    final Map<ColumnRole, Integer> positions;
    /** The options given, completed by what the scenario remembers of files like this one. */
    final LogOptions options;

    final SpareColumns spare;

    final int headingLine;
    /** Rows whose first filled cell is not their first, and stands under a heading. */
    final BitSet indented = new BitSet();
    /** Rows with more cells than headings, and rows labelled as totals. */
    final BitSet wide = new BitSet();

    final BitSet summary = new BitSet();

    /** Rows that only repeat an earlier line. */
    final BitSet repeated = new BitSet();

    /** The lines of a template that nobody has filled in, which hold nothing but formulas. */
    final List<Integer> uncalculatedLines = new ArrayList<>();

    private final Set<List<String>> identities = new HashSet<>();
    int rows;

    private final Map<ColumnRole, List<String>> cells = new EnumMap<>(ColumnRole.class);
    private final Map<ColumnRole, Map<String, String>> shared = new EnumMap<>(ColumnRole.class);
    private int[] lines = new int[1024];

    RoleColumns(LogSurvey survey) {
        LogOptions given = survey.options;
        HeadingRow found = survey.headings;
        sheet = survey.sheet;
        headingLine = found.line();
        if (found.isData()) {
            throw Refusal.of(placed(Message.of("noHeadings", Sheet.TOP_ROWS)));
        }
        mapping = survey.mapping;
        mapping.require(this::placed);
        positions = mapping.positions;
        options = mapping.profile.overridesScenario()
                ? given.withRemembered(Map.of())
                : given.completedFor(role -> has(role) ? heading(role) : "", mapping.sizeIsQuantity());
        spare = new SpareColumns(mapping, options, this::placed);
        for (ColumnRole role : positions.keySet()) {
            cells.put(role, new ArrayList<>());
            shared.put(role, new HashMap<>());
        }
        sheet.read((line, row) -> {
            if (line > headingLine && Cells.filledWidth(row) > 0 && !row.equals(found.cells())) {
                if (isUncalculated(row)) {
                    uncalculatedLines.add(line);
                } else {
                    add(line, row);
                }
            }
            return true;
        });
        if (rows == 0 && !uncalculatedLines.isEmpty()) {
            throw uncalculated(
                    uncalculatedLines.get(0), positions.keySet().iterator().next());
        }
        shared.clear();
        identities.clear();
    }

    private static boolean isUncalculated(List<String> row) {
        for (String cell : row) {
            if (!cell.isBlank() && !cell.equals(Sheet.UNCALCULATED)) {
                return false;
            }
        }
        return true;
    }

    private InvalidInputException uncalculated(int line, ColumnRole role) {
        return Refusal.of(Message.of("formulaWithoutValue", sheet.source(), line, heading(role)));
    }

    /** Places a message at the headings. */
    Message placed(Message message) {
        return message.at(sheet.source(), headingLine);
    }

    /** Returns a cell's text, or nothing for a placeholder. Most cells repeat an earlier one, and share its text. */
    private String valueOf(ColumnRole role, String cell) {
        Map<String, String> known = Objects.requireNonNull(shared.get(role));
        String earlier = role == ColumnRole.ID ? null : known.get(cell);
        if (earlier != null) {
            return earlier;
        }
        // "NA" may well be a customer class, and the desk writes an id or a part only if it has one.
        boolean blank = Cells.isPlaceholder(cell)
                && !(role == ColumnRole.CUSTOMER && cell.equals("NA"))
                && !((role == ColumnRole.PART || role == ColumnRole.ID) && mapping.profile.isDeskExport());
        String value = blank ? "" : cell;
        if (role != ColumnRole.ID) {
            // Values drift with time, and a small map stays in the processor's cache.
            if (known.size() == MOST_RECENT) {
                known.clear();
            }
            known.put(cell, value);
        }
        return value;
    }

    private void add(int line, List<String> row) {
        if (rows == Sheet.MOST_ROWS) {
            throw Refusal.of(Message.of("tooManyRows", sheet.source(), Numbers.grouped(Sheet.MOST_ROWS)));
        }
        positions.forEach((role, position) -> {
            String raw = position < row.size() ? row.get(position) : "";
            if (Sheet.UNCALCULATED.equals(raw)) {
                throw uncalculated(line, role);
            }
            // An amount that is merged over the lines of one order is the whole order's.
            String cell =
                    raw.startsWith(Sheet.CONTINUED) && RowClassifier.AMOUNTS.contains(role) && continuesAnOrder(rows)
                            ? ""
                            : Cells.clean(raw);
            column(role).add(valueOf(role, cell));
        });
        wide.set(rows, Cells.filledWidth(row) > mapping.headings.size());
        // A stray separator has shifted some cells, so those after the last role cannot be trusted.
        spare.add(wide.get(rows) ? row.subList(0, Collections.max(positions.values())) : row);
        int first = 0;
        while (Cells.clean(row.get(first)).isEmpty()) {
            first++;
        }
        indented.set(
                rows,
                first > 0
                        && first < mapping.headings.size()
                        && !mapping.headings.get(first).text().isEmpty());
        summary.set(rows, isLabelledTotal(row));
        if (mapping.rows().kind() == RowLayout.Kind.REPEATS && !id(rows).isEmpty()) {
            repeated.set(rows, !identities.add(mapping.rows().identity(mapping, row)));
        }
        lines = rows < lines.length ? lines : Arrays.copyOf(lines, 2 * rows);
        lines[rows++] = line;
    }

    /** The id is the first role, so even a row that is being added can be asked. */
    boolean continuesAnOrder(int row) {
        return has(ColumnRole.ID)
                && row > 0
                && (cell(ColumnRole.ID, row).isEmpty()
                        || cell(ColumnRole.ID, row).equals(cell(ColumnRole.ID, row - 1)));
    }

    private static boolean isLabelledTotal(List<String> row) {
        for (String cell : row) {
            if (!cell.isBlank()) {
                return "gstacGSTAC".indexOf(cell.charAt(0)) >= 0
                        && cell.length() >= 3
                        && cell.length() < 60
                        && Character.isLetter(cell.charAt(2))
                        && SUMMARY.matcher(cell.toLowerCase(Locale.ROOT)).matches();
            }
        }
        return false;
    }

    boolean has(ColumnRole role) {
        return positions.containsKey(role);
    }

    List<String> column(ColumnRole role) {
        return cells.getOrDefault(role, List.of());
    }

    /** Returns a cell; it is empty for a placeholder, or if no column has the role. */
    String cell(ColumnRole role, int row) {
        List<String> column = cells.get(role);
        return column == null ? "" : column.get(row);
    }

    /** Returns a row's id; it is empty if the cell only holds the place. */
    String id(int row) {
        String id = cell(ColumnRole.ID, row);
        return id.isEmpty()
                        || mapping.profile.isDeskExport()
                        || !mapping.column(ColumnRole.ID).orElseThrow().holdsThePlace(id)
                ? id
                : "";
    }

    int line(int row) {
        return lines[row];
    }

    int rowOn(int line) {
        return Arrays.binarySearch(lines, 0, rows, line);
    }

    String heading(ColumnRole role) {
        return mapping.heading(role).text();
    }

    List<String> unusedHeadings() {
        return IntStream.range(0, mapping.headings.size())
                .filter(column -> !positions.containsValue(column) && !spare.isTaken(column))
                .mapToObj(column -> mapping.headings.get(column).text())
                .filter(heading -> !heading.isEmpty())
                .toList();
    }

    /** Names a cell in a message. */
    Message describe(ColumnRole role, int row) {
        return describe(cell(role, row), heading(role), row);
    }

    Message describe(String cell, String heading, int row) {
        return Message.of("cell", UserText.quoted(cell), UserText.quoted(heading))
                .at(sheet.source(), line(row));
    }
}

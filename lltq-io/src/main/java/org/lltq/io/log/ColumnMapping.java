package org.lltq.io.log;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lltq.io.sheet.Sheet;
import org.lltq.io.text.UserText;
import org.lltq.message.Message;
import org.lltq.message.refusal.Refusal;

/**
 * Decides which column plays which role. In turn: what the user names, what the scenario remembers, what the system's profile
 * says, and the headings. The roles that move a promise are each weighed by a {@link RoleEvidence}, and may stay in doubt.
 */
final class ColumnMapping {
    private static final int MOST_LISTED = 60;

    private static final Pattern FIRST_LINE = Pattern.compile("0*10?");
    private static final List<ColumnRole> AMOUNTS =
            List.of(ColumnRole.QUANTITY, ColumnRole.SIZE, ColumnRole.PRICE, ColumnRole.LEAD_TIME);

    final List<Heading> headings;
    final Sample sample;
    final List<SampleColumn> columns;
    final ExportProfile profile;
    final Map<ColumnRole, Integer> positions = new EnumMap<>(ColumnRole.class);
    final List<RoleEvidence> evidence = new ArrayList<>();
    final Map<ColumnRole, Message> doubts = new EnumMap<>(ColumnRole.class);

    private final Set<ColumnRole> roles;
    private final Map<ColumnRole, String> named;

    private final Map<String, Optional<OutcomeWords.Meaning>> statuses = new HashMap<>();
    private RowLayout rows = RowLayout.PLAIN;

    /** The roles that the user, the scenario or the profile has assigned or left out. */
    private final Set<ColumnRole> settled = EnumSet.noneOf(ColumnRole.class);

    ColumnMapping(List<String> row, Set<ColumnRole> roles, LogOptions options, Sample sample) {
        this.roles = roles;
        this.sample = sample;
        headings = row.stream().map(Heading::of).toList();
        columns = sample.columns(headings, options);
        profile = ExportProfile.of(headings);
        named = options.columns(roles);
        named.forEach((role, heading) -> settle(role, find(heading)));
        if (!profile.overridesScenario()) {
            recall(options.remembered()
                    .map(usual -> usual.columns(ColumnRole.OF_LOG))
                    .orElse(Map.of()));
        }
        profile.columns()
                .forEach((role, list) -> list.stream()
                        .flatMap(wanted -> free().filter(column -> column.heading.is(wanted)))
                        .findFirst()
                        .ifPresent(column -> settle(role, column.position)));
        if (roles.equals(ColumnRole.OF_LOG)) {
            weigh(options);
        } else {
            roles.forEach(role -> claim(role, byHeading(role)::findFirst));
            shareQuantityAndSize(options);
        }
    }

    /** Each role is weighed by those before it, so an answer about one cannot unsettle an earlier one. */
    private void weigh(LogOptions options) {
        evidence.addAll(List.of(
                new StatusEvidence(this, options),
                new RequestEvidence(this),
                new DeliveryEvidence(this),
                new PromiseEvidence(this),
                new IdEvidence(this)));
        roles.stream()
                .filter(role -> !AMOUNTS.contains(role) && evidence.stream().noneMatch(each -> each.role == role))
                .forEach(role -> claim(
                        role,
                        () -> byHeading(role)
                                .filter(column -> column.isEmpty() || column.mayHold(role))
                                .findFirst()));
        for (RoleEvidence each : evidence) {
            if (each.role == ColumnRole.ID) {
                // "Quote" is a price before it is an id.
                AMOUNTS.forEach(role -> claim(role, new AmountColumns(role, this)::choose));
            }
            claim(each.role, each::choose);
        }
        if (!isSettled(ColumnRole.PART)
                && column(ColumnRole.PART).filter(this::numbersTheLines).isPresent()) {
            positions.remove(ColumnRole.PART);
        }
        shareQuantityAndSize(options);
        rows = RowLayout.of(this, options);
        evidence.stream()
                .filter(each -> !isSettled(each.role) && !profile.isDeskExport())
                .forEach(each -> each.doubt().ifPresent(doubt -> doubts.put(each.role, doubt)));
    }

    /** Among usual headings, one whose cells suit the role comes first. */
    private Stream<SampleColumn> byHeading(ColumnRole role) {
        return free().filter(column -> column.heading.isUsual(role))
                .sorted(RoleEvidence.first(column -> column.mayHold(role))
                        .thenComparingInt(column -> column.heading.rank(role)));
    }

    /** In many systems an "Item" is a line's place in its order, so that every order starts with item 1 or 10. */
    private boolean numbersTheLines(SampleColumn part) {
        List<String> ids = column(ColumnRole.ID).map(SampleColumn::cells).orElse(List.of());
        List<String> firstOfOrder = IntStream.range(0, ids.size())
                .filter(row ->
                        !ids.get(row).isEmpty() && (row == 0 || !ids.get(row).equals(ids.get(row - 1))))
                .mapToObj(part.cells()::get)
                .toList();
        return firstOfOrder.stream().filter(FIRST_LINE.asMatchPredicate()).count() > 0.9 * firstOfOrder.size();
    }

    /** A quantity is the size only where the user has said so, or has given the hours of a piece. The column then has both roles. */
    private void shareQuantityAndSize(LogOptions options) {
        boolean perPiece =
                options.hoursPerPiece().isPresent() || !profile.overridesScenario() && options.remembersHoursOfAPiece();
        Integer size = positions.get(ColumnRole.SIZE);
        Integer quantity = positions.get(ColumnRole.QUANTITY);
        if (size == null) {
            if (quantity != null && perPiece && !isSettled(ColumnRole.SIZE)) {
                positions.put(ColumnRole.SIZE, quantity);
            }
        } else if (headings.get(size).countsPieces()
                || quantity == null
                        && options.hoursPerPiece().isPresent()
                        && !headings.get(size).isUsual(ColumnRole.SIZE)) {
            settle(ColumnRole.QUANTITY, size);
        }
    }

    boolean sizeIsQuantity() {
        return has(ColumnRole.SIZE) && column(ColumnRole.SIZE).equals(column(ColumnRole.QUANTITY));
    }

    /** Applies the scenario's remembered columns. A role that it left out stays out only in a file of the same layout. */
    private void recall(Map<ColumnRole, String> remembered) {
        boolean sameLayout = remembered.values().stream().allMatch(heading -> heading.isBlank() || find(heading) >= 0);
        remembered.forEach((role, heading) -> {
            int column = find(heading);
            boolean available = !positions.containsValue(column)
                    || role == ColumnRole.QUANTITY && positions.getOrDefault(ColumnRole.SIZE, -1) == column;
            if (heading.isBlank() ? sameLayout : column >= 0 && available) {
                settle(role, column);
            }
        });
    }

    /** Returns the column under a heading as a user spells it, or −1. */
    int find(String heading) {
        int literal = headings.stream().map(Heading::text).toList().indexOf(heading.strip());
        String letters = Heading.of(heading).whole();
        return heading.isBlank()
                ? -1
                : literal >= 0 || letters.isEmpty()
                        ? literal
                        : headings.stream().map(Heading::whole).toList().indexOf(letters);
    }

    boolean canBeNamed(SampleColumn column) {
        return find(column.heading.text()) == column.position;
    }

    private void settle(ColumnRole role, int column) {
        if (roles.contains(role) && settled.add(role) && column >= 0) {
            positions.put(role, column);
        }
    }

    private void claim(ColumnRole role, Supplier<Optional<SampleColumn>> choice) {
        if (!isSettled(role) && !has(role)) {
            choice.get().ifPresent(column -> positions.put(role, column.position));
        }
    }

    Stream<SampleColumn> free() {
        return columns.stream()
                .filter(column -> !positions.containsValue(column.position)
                        && !column.heading.text().isEmpty()
                        && !profile.forbids(column.heading));
    }

    boolean has(ColumnRole role) {
        return positions.containsKey(role);
    }

    Optional<SampleColumn> column(ColumnRole role) {
        return Optional.ofNullable(positions.get(role)).map(columns::get);
    }

    Optional<ColumnRole> roleOf(SampleColumn column) {
        return positions.keySet().stream()
                .filter(role -> Objects.equals(positions.get(role), column.position))
                .findFirst();
    }

    Heading heading(ColumnRole role) {
        return column(role).orElseThrow().heading;
    }

    /** Returns the heading of each role that has a column. */
    Map<ColumnRole, String> chosen() {
        Map<ColumnRole, String> chosen = new EnumMap<>(ColumnRole.class);
        positions.keySet().forEach(role -> chosen.put(role, heading(role).text()));
        return chosen;
    }

    /** Tells whether a role's column was given, and not judged from the file. */
    boolean isSettled(ColumnRole role) {
        return settled.contains(role);
    }

    boolean isDoubtful(ColumnRole role) {
        return doubts.containsKey(role);
    }

    /** Tells whether a column has a role that an answer about another may take from it. */
    boolean isHeldLoosely(SampleColumn column) {
        return roleOf(column)
                .filter(role -> !isSettled(role)
                        && (isDoubtful(role) || !column.heading.isUsual(role) || role == ColumnRole.DECIDED))
                .isPresent();
    }

    /** Returns each sampled row's day in a role, or NaN. */
    double[] days(ColumnRole role) {
        return column(role)
                .map(SampleColumn::days)
                .orElseGet(() -> DoubleStream.generate(() -> Double.NaN)
                        .limit(sample.rows().size())
                        .toArray());
    }

    /** Returns the usual meaning of a sampled row's status. */
    Optional<OutcomeWords.Meaning> status(int row) {
        return column(ColumnRole.OUTCOME)
                .flatMap(column -> statuses.computeIfAbsent(column.cells().get(row), OutcomeWords::usual));
    }

    /** Tells whether the headings speak of the steps of an order. */
    boolean namesSteps() {
        return headings.stream().anyMatch(heading -> heading.hints("step"))
                || has(ColumnRole.REQUESTED) && heading(ColumnRole.REQUESTED).hints("start");
    }

    RowLayout rows() {
        return rows;
    }

    /** Returns as many of the headings as a message can list. */
    List<String> someHeadings() {
        return headings.stream()
                .map(Heading::text)
                .filter(text -> !text.isEmpty())
                .limit(MOST_LISTED)
                .toList();
    }

    /** Refuses a named heading that is not there, and a row of headings in which none is recognised. */
    void require(UnaryOperator<Message> place) {
        List<String> all = someHeadings();
        named.forEach((role, heading) -> {
            if (!heading.isBlank() && find(heading) < 0) {
                throw Refusal.of(place.apply(Message.of(
                        "noSuchHeading",
                        LogOptions.MAP,
                        UserText.quoted(heading),
                        role.term(),
                        UserText.suggest(heading, all))));
            }
        });
        if (positions.isEmpty()) {
            throw Refusal.of(place.apply(Message.of(
                    "noUsualHeading",
                    all.stream().map(UserText::quoted).toList(),
                    Sheet.TOP_ROWS,
                    ColumnRole.REQUESTED.anyColumn())));
        }
    }
}

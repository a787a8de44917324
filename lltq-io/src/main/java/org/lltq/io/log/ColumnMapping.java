package org.lltq.io.log;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lltq.api.InvalidInputException;
import org.lltq.io.sheet.Sheet;
import org.lltq.io.text.UserText;
import org.lltq.message.Message;

/**
 * Decides which column plays which role. In turn: what the user names, what the scenario remembers, what the system's
 * profile says, the usual headings, and then guesses. Among usual headings, one whose cells suit the role comes first. For a log,
 * {@link ReadingSearch} then tries the dates, the id and the numbers against the cells.
 */
final class ColumnMapping {
    private static final int MOST_LISTED = 60;
    /** The roles whose choice of column changes a promise. */
    private static final Set<ColumnRole> WEIGHTY =
            EnumSet.of(ColumnRole.REQUESTED, ColumnRole.PROMISED, ColumnRole.DELIVERED);

    final List<Heading> headings;
    final ExportProfile profile;
    final Map<ColumnRole, Integer> positions = new EnumMap<>(ColumnRole.class);

    final RowLayout rows;
    private final List<Message> doubts = new ArrayList<>();
    private final Set<ColumnRole> roles;
    private final Map<ColumnRole, String> named;
    private final SampleRows sample;
    /** The roles that the user, the scenario or the profile has assigned or left out. */
    private final Set<ColumnRole> settled = EnumSet.noneOf(ColumnRole.class);

    ColumnMapping(List<String> row, Set<ColumnRole> roles, LogOptions options, SampleRows sample) {
        this.roles = roles;
        this.sample = sample;
        headings = row.stream().map(Heading::of).toList();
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
                        .flatMapToInt(wanted ->
                                free().filter(column -> headings.get(column).is(wanted)))
                        .findFirst()
                        .ifPresent(column -> settle(role, column)));
        // "Prazo de entrega" may hold days or a date.
        roles.forEach(role -> claim(
                role,
                candidates(role, Vocabulary.GUESS)
                        .filter(column -> role != ColumnRole.LEAD_TIME || !sample.holdsDates(column))));
        claim(
                positions.containsKey(ColumnRole.DELIVERED) ? ColumnRole.PROMISED : ColumnRole.DELIVERED,
                free().filter(column -> headings.get(column).isPromiseOrDelivery()));
        roles.forEach(role -> claim(
                role,
                candidates(role, Vocabulary.NO_MATCH)
                        .filter(column -> sample == SampleRows.NONE || sample.suits(role, column))));
        claim(
                ColumnRole.OUTCOME,
                free().filter(column -> !headings.get(column).foreign()
                        && !headings.get(column).whole().isEmpty()
                        && sample.holdsOutcomes(column)));
        boolean searched = roles.containsAll(WEIGHTY) && sample != SampleRows.NONE;
        ReadingSearch search = searched ? new ReadingSearch(this, sample, options) : null;
        shareQuantityAndSize(options);
        rows = search == null ? RowLayout.PLAIN : RowLayout.of(this, sample, search.dates, options);
        doubts.addAll(search == null ? guesses() : search.doubts);
        rows.doubt().ifPresent(doubts::add);
    }

    /** A quantity is the size only where the user has said so, or has given the hours of a piece. The column then has both roles. */
    private void shareQuantityAndSize(LogOptions options) {
        boolean perPiece =
                options.hoursPerPiece().isPresent() || !profile.overridesScenario() && options.remembersHoursOfAPiece();
        Integer size = positions.get(ColumnRole.SIZE);
        Integer quantity = positions.get(ColumnRole.QUANTITY);
        if (size == null) {
            if (quantity != null && perPiece && !settled.contains(ColumnRole.SIZE)) {
                positions.put(ColumnRole.SIZE, quantity);
            }
        } else if (!settled.contains(ColumnRole.QUANTITY)
                && (headings.get(size).countsPieces()
                        || quantity == null
                                && options.hoursPerPiece().isPresent()
                                && headings.get(size).rank(ColumnRole.SIZE) == Vocabulary.NO_MATCH)) {
            positions.put(ColumnRole.QUANTITY, size);
        }
    }

    boolean sizeIsQuantity() {
        return positions.containsKey(ColumnRole.SIZE)
                && positions.get(ColumnRole.SIZE).equals(positions.get(ColumnRole.QUANTITY));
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

    private void settle(ColumnRole role, int column) {
        if (roles.contains(role) && settled.add(role) && column >= 0) {
            positions.put(role, column);
        }
    }

    IntStream free() {
        return IntStream.range(0, headings.size())
                .filter(column -> !positions.containsValue(column) && !profile.forbids(headings.get(column)));
    }

    private IntStream candidates(ColumnRole role, int belowRank) {
        return free().filter(column -> headings.get(column).rank(role) < belowRank)
                .boxed()
                .sorted(Comparator.comparing((Integer column) -> !sample.suits(role, column))
                        .thenComparingInt(column -> headings.get(column).rank(role)))
                .mapToInt(column -> column);
    }

    private void claim(ColumnRole role, IntStream candidates) {
        if (roles.contains(role) && !settled.contains(role) && !positions.containsKey(role)) {
            candidates.findFirst().ifPresent(column -> positions.put(role, column));
        }
    }

    /** Tells whether a role's column was given rather than guessed from its heading, and so must be kept. */
    boolean isSettled(ColumnRole role) {
        return settled.contains(role);
    }

    Heading heading(ColumnRole role) {
        return headings.get(Objects.requireNonNull(positions.get(role)));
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
            if (!heading.isBlank() && !positions.containsKey(role)) {
                throw InvalidInputException.of(place.apply(Message.of(
                        "noSuchHeading",
                        LogOptions.MAP,
                        UserText.quoted(heading),
                        role.term(),
                        UserText.suggest(heading, all))));
            }
        });
        if (positions.isEmpty()) {
            throw InvalidInputException.of(place.apply(Message.of(
                    "noUsualHeading",
                    all.stream().map(UserText::quoted).collect(Collectors.joining(", ")),
                    Sheet.TOP_ROWS,
                    ColumnRole.REQUESTED.anyColumn(),
                    roles.stream().map(UserText::key).collect(Collectors.joining(", ")),
                    unusedDates().<Object>map(hint -> hint).orElse(""))));
        }
    }

    /** Warns of each uncertain choice of column, with the setting that decides it. */
    void doubts(Consumer<Message> warnings) {
        positions.forEach((role, column) -> {
            if (role == ColumnRole.SIZE && sizeIsQuantity()) {
                return;
            }
            Heading heading = headings.get(column);

            if (headings.stream()
                            .filter(other -> other.whole().equals(heading.whole()))
                            .count()
                    > 1) {
                warnings.accept(Message.of("headingTwice", UserText.quoted(heading.text())));
            }
            profile.cautions().stream()
                    .filter(caution -> caution.role() == role
                            && caution.headings().stream().anyMatch(heading::is))
                    .forEach(caution -> warnings.accept(Message.of("exportCaution", caution.text())));
        });
        doubts.forEach(warnings);
    }

    private List<Message> guesses() {
        return positions.keySet().stream()
                .filter(role -> !isSettled(role) && heading(role).rank(role) >= Vocabulary.GUESS && !sizeIsQuantity())
                .map(role -> Message.of(
                        "columnGuessed",
                        Message.of("columnTaken", UserText.quoted(heading(role).text()), role.term()),
                        role.anyColumn(),
                        role.column("")))
                .toList();
    }

    /** Lists the date columns that play no role, if a role that needs one has none. */
    Optional<Message> unusedDates() {
        List<ColumnRole> missing = WEIGHTY.stream()
                .filter(role -> roles.containsAll(WEIGHTY)
                        && !positions.containsKey(role)
                        && !isSettled(role)
                        && !(role == ColumnRole.PROMISED && positions.containsKey(ColumnRole.LEAD_TIME)))
                .toList();
        BiPredicate<ColumnRole, Heading> mayBe = (role, heading) ->
                HeadingBelief.of(heading, role) >= HeadingBelief.SILENT || role == ColumnRole.REQUESTED;
        List<Heading> dates = free().filter(sample::holdsDates)
                .mapToObj(headings::get)
                .filter(heading ->
                        !heading.text().isEmpty() && missing.stream().anyMatch(role -> mayBe.test(role, heading)))
                .toList();
        return dates.stream().findFirst().map(first -> {
            ColumnRole role = missing.stream()
                    .filter(each -> mayBe.test(each, first))
                    .findFirst()
                    .orElseThrow();
            return Message.of(
                    "datesUnused",
                    new Message.Names(dates.stream().map(Heading::text).toList()),
                    role.term(),
                    role.column(first.text()));
        });
    }
}

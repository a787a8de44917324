package org.lltq.io.log;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lltq.api.InvalidInputException;
import org.lltq.io.text.Words;

/** Decides which column plays which role. */
final class Headings {
    /** Odoo and ERPNext call the promise "Delivery Date"; these headings give their exports away. */
    private static final Set<String> ERP_HEADINGS = Set.of(
            "orderreference",
            "salesperson",
            "grandtotal",
            "transactiondate",
            "validtill",
            "untaxedamount",
            "deliverystatus",
            "billingstatus",
            "namingseries");

    private static final List<String> DELIVERY_DATE = List.of("deliverydate", "lieferdatum");
    private static final Pattern REMARK = Pattern.compile("[(\\[][^)\\]]*[)\\]]");
    private static final int LONGEST = 200;

    private final Set<Role> roles;
    private final Map<Role, String> mapped = new EnumMap<>(Role.class);

    Headings(Set<Role> roles, List<String> map) {
        this.roles = roles;
        for (String entry : map) {
            String[] parts = entry.split("=", 2);
            Role role = roles.stream()
                    .filter(each -> Cells.letters(each.name()).equals(Cells.letters(parts[0])))
                    .findFirst()
                    .orElse(null);
            if (role == null || parts.length < 2) {
                throw new InvalidInputException("--map " + Words.quoted(entry) + ": write ROLE=HEADING. "
                        + Words.suggest(parts[0], roles.stream().map(Words::key).toList()));
            }
            mapped.put(role, parts[1]);
        }
    }

    boolean isMapped(Role role) {
        return mapped.containsKey(role);
    }

    /** Rates a row as the row of headings. */
    int score(List<String> cells) {
        return assign(cells).size();
    }

    Map<Role, Integer> assign(List<String> cells) {
        List<String> exact = cells.stream()
                .map(cell -> cell.length() > LONGEST ? "" : Cells.letters(cell))
                .toList();
        // "% Delivered" is no date, and "Size (h)" is a size.
        List<String> bare = cells.stream()
                .map(cell -> cell.length() > LONGEST || cell.contains("%")
                        ? ""
                        : Cells.letters(REMARK.matcher(cell.replace("#", "no")).replaceAll("")))
                .toList();
        Map<Role, Integer> columns = new EnumMap<>(Role.class);
        mapped.forEach((role, heading) -> {
            int literal = cells.stream().map(Cells::clean).toList().indexOf(heading.strip());
            int column =
                    literal >= 0 || Cells.letters(heading).isEmpty() ? literal : exact.indexOf(Cells.letters(heading));
            if (column >= 0 && !heading.isBlank()) {
                columns.put(role, column);
            }
        });
        for (Role role : roles) {
            claim(
                    columns,
                    role,
                    Stream.concat(
                            role.headings.stream().map(bare::indexOf),
                            IntStream.range(0, bare.size())
                                    .filter(column -> role.isSuggestedBy(bare.get(column)))
                                    .boxed()));
        }
        boolean promise = !columns.containsKey(Role.PROMISED)
                && (columns.containsKey(Role.DELIVERED) || bare.stream().anyMatch(ERP_HEADINGS::contains));
        claim(
                columns,
                promise ? Role.PROMISED : Role.DELIVERED,
                DELIVERY_DATE.stream().map(bare::indexOf));
        return columns;
    }

    private void claim(Map<Role, Integer> columns, Role role, Stream<Integer> candidates) {
        if (roles.contains(role) && !mapped.containsKey(role) && !columns.containsKey(role)) {
            candidates
                    .filter(column -> column >= 0 && !columns.containsValue(column))
                    .findFirst()
                    .ifPresent(column -> columns.put(role, column));
        }
    }

    /** Refuses a mapped heading that is not there, and warns of a choice that could have gone another way. */
    void check(String place, List<String> cells, Map<Role, Integer> columns, Consumer<String> warnings) {
        List<String> named = cells.stream()
                .map(Cells::clean)
                .filter(cell -> !cell.isEmpty())
                .limit(60)
                .toList();
        mapped.forEach((role, heading) -> {
            if (!heading.isBlank() && !columns.containsKey(role)) {
                throw new InvalidInputException(place + ": --map " + Words.key(role) + " names the heading "
                        + Words.quoted(heading) + ", which is not there. " + Words.suggest(heading, named));
            }
        });
        if (columns.isEmpty()) {
            throw new InvalidInputException(
                    place + ": none of the headings is a usual one (" + Words.quoted(String.join(", ", named))
                            + "); name the columns with --map ROLE=HEADING, where ROLE is one of: "
                            + roles.stream().map(Words::key).collect(Collectors.joining(", ")));
        }
        columns.forEach((role, column) -> {
            String heading = Cells.letters(cells.get(column));
            if (named.stream()
                            .filter(cell -> Cells.letters(cell).equals(heading))
                            .count()
                    > 1) {
                warnings.accept(place + ": the heading " + Words.quoted(cells.get(column))
                        + " stands twice, and the first was used; rename one");
            }
            if (DELIVERY_DATE.contains(heading)
                    && !isMapped(role)
                    && !(columns.containsKey(Role.PROMISED) && columns.containsKey(Role.DELIVERED))) {
                warnings.accept(place + ": " + Words.quoted(cells.get(column)) + " was taken as the date "
                        + Words.key(role) + "; if it is not, give --map "
                        + (role == Role.PROMISED ? "delivered" : "promised") + "=" + Words.quoted(cells.get(column)));
            }
        });
    }
}

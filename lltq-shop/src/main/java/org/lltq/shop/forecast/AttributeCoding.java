package org.lltq.shop.forecast;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.regex.Pattern;
import org.lltq.shop.history.Spelling;
import org.lltq.shop.orders.Item;
import org.lltq.shop.regression.MixedModel;

/**
 * Turns what is known of an order besides its hours into numbers and labels, as a shop's history suggests. An attribute
 * whose values are nearly all numbers is a measure; any other, and a number that often repeats, is a label.
 */
final class AttributeCoding {
    static final AttributeCoding NONE = new AttributeCoding(List.of());

    private static final double NEARLY_ALL = 0.95;

    /** An attribute that fewer orders have teaches nothing. */
    private static final int FEWEST_ORDERS = 5;

    /** If at least this share of orders leave an attribute empty, that is a value like any other, such as no finish. */
    private static final double USUAL_BLANKS = 0.1;

    private static final int REPEATS_OF_A_LABEL = 20;

    /** Replaces the material attribute when the wait for the material is given, so that the wait counts once. */
    private static final String WAIT_GIVEN = "\0";

    /** The key under which rare blanks are fitted. A new order that leaves the attribute empty does not match it. */
    private static final String RARE_BLANK = "\0\0";

    static final Pattern NUMBER = Pattern.compile("-?\\d{1,15}(\\.\\d+)?([eE][-+]?\\d{1,2})?");

    final List<Column> measures = new ArrayList<>();
    final List<Label> labels = new ArrayList<>();

    /** One attribute, and how to read it; an empty text if it is not known. */
    record Column(String name, Function<ForecastInput.Subject, String> text) {
        boolean isQuantity() {
            return name.equals("quantity");
        }
    }

    /** A label's levels by the keys of their values. */
    record Label(Column column, Map<String, Integer> levels) {}

    /** One order's measures, as logarithms or NaN, and its labels' levels. */
    record Coded(double[] measures, int[] levels) {}

    AttributeCoding(List<Observation> observations) {
        List<ForecastInput.Subject> history =
                observations.stream().map(seen -> seen.situation().order()).toList();
        for (Column column : columns(history)) {
            Map<String, Integer> counts = new LinkedHashMap<>();
            history.forEach(at -> counts.merge(column.text.apply(at), 1, Integer::sum));
            int blanks = counts.getOrDefault("", 0);
            int filled = history.size() - blanks;
            if (filled < FEWEST_ORDERS || counts.size() < 2) {
                continue;
            }
            boolean numeric = !isName(column)
                    && counts.entrySet().stream()
                                    .filter(value ->
                                            NUMBER.matcher(value.getKey()).matches())
                                    .mapToInt(Map.Entry::getValue)
                                    .sum()
                            >= NEARLY_ALL * filled;
            if (numeric) {
                measures.add(column);
            }
            if (!numeric || !column.isQuantity() && counts.size() * REPEATS_OF_A_LABEL <= filled) {
                Map<String, Integer> levels = new HashMap<>();
                counts.keySet().forEach(value -> levels.putIfAbsent(Spelling.key(value), levels.size()));
                if (blanks > 0 && blanks < USUAL_BLANKS * history.size()) {
                    levels.put(RARE_BLANK, levels.remove(""));
                }
                labels.add(new Label(column, levels));
            }
        }
    }

    private static boolean isName(Column column) {
        return column.name.equals("part") || column.name.equals("customer");
    }

    private static List<Column> columns(List<ForecastInput.Subject> history) {
        List<Column> columns = new ArrayList<>(List.of(
                new Column("part", at -> at.item().part()),
                new Column(
                        "quantity",
                        at -> at.item().quantity().isPresent()
                                ? Double.toString(at.item().quantity().getAsDouble())
                                : ""),
                new Column("customer", ForecastInput.Subject::customer)));
        Map<String, Integer> counts = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        history.forEach(at -> at.item().attributes().keySet().forEach(name -> counts.merge(name, 1, Integer::sum)));
        counts.entrySet().stream()
                .sorted(Map.Entry.<String, Integer>comparingByValue().reversed())
                .limit(Item.MOST_ATTRIBUTES)
                .map(Map.Entry::getKey)
                .forEach(name -> columns.add(attribute(name)));
        return columns;
    }

    private static Column attribute(String name) {
        boolean material = Spelling.namesMaterial(name);
        return new Column(
                name,
                at -> material && givesWait(at.item())
                        ? WAIT_GIVEN
                        : at.item().attributes().getOrDefault(name, ""));
    }

    private static boolean givesWait(Item item) {
        return item.materialDate().isPresent() || item.materialDays().orElse(0) > 0;
    }

    /** Codes the orders of the history, each of which has a level of every label. */
    List<Coded> code(List<Observation> history) {
        return history.stream()
                .map(seen -> code(
                        seen.situation(),
                        (label, value) -> labels.get(label).levels.getOrDefault(RARE_BLANK, 0)))
                .toList();
    }

    /**
     * Codes any other order, which may have unknown levels. If its wait for material is given and no past order's was, it takes
     * the level that {@code quickLevel} gives for that label.
     */
    Coded code(ForecastInput at, IntUnaryOperator quickLevel) {
        return code(at, (label, value) -> value.equals(WAIT_GIVEN) ? quickLevel.applyAsInt(label) : MixedModel.UNKNOWN);
    }

    private Coded code(ForecastInput at, BiFunction<Integer, String, Integer> newLevel) {
        double[] numbers = new double[measures.size()];
        for (int i = 0; i < numbers.length; i++) {
            String text = measures.get(i).text.apply(at.order());
            numbers[i] = NUMBER.matcher(text).matches() ? signedLog(Double.parseDouble(text)) : Double.NaN;
        }
        int[] levels = new int[labels.size()];
        for (int i = 0; i < levels.length; i++) {
            String value = labels.get(i).column.text.apply(at.order());
            Integer known = labels.get(i).levels.get(Spelling.key(value));
            levels[i] = known == null ? newLevel.apply(i, value) : known;
        }
        return new Coded(numbers, levels);
    }

    static double signedLog(double value) {
        return Math.copySign(Math.log1p(Math.abs(value)), value);
    }

    /** Tells whether a label's value is the user's own, and so can be shown in a reason. */
    static boolean isReportable(String value) {
        return !value.isEmpty() && !value.equals(WAIT_GIVEN);
    }
}

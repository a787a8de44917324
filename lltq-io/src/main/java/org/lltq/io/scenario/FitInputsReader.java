package org.lltq.io.scenario;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lltq.api.InvalidInputException;
import org.lltq.api.Scenario;
import org.lltq.api.Shop;
import org.lltq.io.text.Units;
import org.lltq.io.tree.Documents;
import org.lltq.io.tree.Node;
import org.lltq.message.Message;
import org.lltq.shop.fit.FitInputs;
import org.lltq.shop.fit.FitInputs.Key;

/** Reads what a base scenario, which may be incomplete, gives a fit. */
public final class FitInputsReader {

    private final Map<Key, Double> figures = new EnumMap<>(Key.class);
    private final Map<String, Map<Key, Double>> byClass = new HashMap<>();
    private final Shop shop;
    private final AmountParser amounts;

    private FitInputsReader(Shop shop) {
        this.shop = shop;
        amounts = new AmountParser(new Units(Optional.of(shop)));
    }

    /** Reads the base file, if any, with settings on top. Without a unit, a bare number is in days. */
    public static FitInputs read(Optional<Path> base, List<Overrides.Setting> settings, Consumer<Message> warnings) {
        Node root = base.map(file -> Documents.read(file, Message.of("aScenarioFile"), warnings))
                .orElse(new Node(Node.Kind.MAPPING, "the options", ""));
        settings.forEach(setting -> Overrides.set(root, setting.key(), setting.value()));
        ScenarioParser.checkKeys(root);
        if (!root.text("model", Scenario.STANDARD_MODEL).equals(Scenario.STANDARD_MODEL)) {
            throw root.get("model").error(Message.of("fitOfVariant", root.text("model", "")));
        }
        refuseUnfitted(root, "prices");
        root.items("customers").forEach(customer -> refuseUnfitted(customer, "priceSensitivity", "orderSize"));
        try {
            Node block = root.optional("shop");
            Shop calendar = block == null
                    ? Shop.of(1, ShopParser.HOURS_PER_DAY)
                    : ShopParser.parse(block, base.orElse(Path.of("base")), 1, warnings);
            boolean hasUnit = block != null && block.optional("hoursPerUnit") != null;
            if (!hasUnit && root.optional("orderSize") != null) {
                warnings.accept(Message.of("baseWithoutUnit").in(root.place()));
            }
            FitInputsReader reader = new FitInputsReader(
                    hasUnit ? calendar : calendar.withHours(calendar.hoursPerDay(), calendar.hoursPerDay()));
            return reader.read(root, block);
        } catch (InvalidInputException e) {
            throw root.placedBelow(e);
        }
    }

    private static void refuseUnfitted(Node parent, String... keys) {
        for (String key : keys) {
            Node node = parent.kind() == Node.Kind.MAPPING ? parent.optional(key) : null;
            if (node != null) {
                throw node.error(Message.of("notFitted", node.setting()));
            }
        }
    }

    private FitInputs read(Node root, @Nullable Node block) {
        if (block != null) {
            take(figures, Key.HOURS_PER_DAY, block, "hoursPerDay", node -> shop.hoursPerDay());
            take(figures, Key.HOURS_PER_UNIT, block, "hoursPerUnit", node -> shop.hoursPerUnit());
            take(figures, Key.OVERRUN, block, "overrun", Node::number);
            take(
                    figures,
                    Key.DAYS_TO_ANSWER,
                    block,
                    "timeToAnswer",
                    node -> shop.workflow().daysToAnswer());
        }
        DistributionParser distributions = new DistributionParser(amounts);
        take(
                figures,
                Key.ARRIVALS_PER_DAY,
                root,
                "interarrival",
                node -> 1 / shop.days(Math.max(1e-6, distributions.gaps(node).mean())));
        take(figures, Key.DISCOUNT_PER_DAY, root, "discountRate", node -> Math.max(1e-9, perDay(node)));
        take(figures, Key.SERVICE_LEVEL, root, "serviceLevel", FitInputsReader::fraction);
        take(figures, Key.ON_TIME_TARGET, root, "onTimeTarget", FitInputsReader::fraction);
        take(figures, Key.MAY_DECLINE, root, "mayDecline", node -> node.flag() ? 1 : 0);
        Optional.ofNullable(root.optional("reputation"))
                .ifPresent(node -> take(figures, Key.SMOOTHING, node, "smoothing", FitInputsReader::fraction));
        for (Node customer : root.items("customers")) {
            ScenarioParser.checkCustomerKeys(customer);
            Map<Key, Double> own = new EnumMap<>(Key.class);
            take(own, Key.BASE_WIN_RATE, customer, "baseWinRate", FitInputsReader::fraction);
            take(own, Key.LEAD_TIME_SENSITIVITY, customer, "leadTimeSensitivity", this::perDay);
            take(own, Key.REPUTATION_SENSITIVITY, customer, "reputationSensitivity", this::perDay);
            take(own, Key.REVENUE_PER_HOUR, customer, "revenue", node -> amounts.rate(node) / shop.hoursPerUnit());
            take(own, Key.PENALTY_PER_DAY, customer, "penalty", this::perDay);
            take(own, Key.MARGIN, customer, "margin", FitInputsReader::margin);
            Node curve = customer.optional("winCurve");
            if (curve != null) {
                own.put(Key.CURVE_MIDPOINT_DAYS, shop.days(amounts.duration(curve.get("midpoint"))));
                own.put(Key.CURVE_SPREAD_DAYS, shop.days(amounts.duration(curve.get("spread"))));
                own.putIfAbsent(Key.LEAD_TIME_SENSITIVITY, 0.0);
            }
            byClass.put(customer.text("name", "").toLowerCase(Locale.ROOT), own);
        }
        // What all the base's classes agree on also holds for a class that it does not name.
        byClass.values().stream()
                .findFirst()
                .ifPresent(first -> first.forEach((key, value) -> {
                    if (byClass.values().stream().allMatch(other -> value.equals(other.get(key)))) {
                        figures.put(key, value);
                    }
                }));
        return new FitInputs(
                shop,
                block != null
                        && Stream.of("workdays", "holidays", "hoursByWeekday")
                                .anyMatch(key -> block.optional(key) != null),
                figures,
                byClass,
                Optional.ofNullable(root.optional("orderSize")).map(distributions::sizes),
                Optional.ofNullable(root.optional("slip")).map(distributions::slips),
                ScenarioParser.log(root),
                Optional.of(ScenarioParser.given(root)).filter(any -> root.flag("learning")));
    }

    private static void take(Map<Key, Double> into, Key key, Node parent, String name, ToDoubleFunction<Node> reading) {
        Node node = parent.optional(name);
        if (node != null) {
            into.put(key, reading.applyAsDouble(node));
        }
    }

    private double perDay(Node node) {
        if (amounts.rate(node) < 0) {
            throw node.error(Message.of("negativeValue", node.setting(), node.text()));
        }
        return amounts.rate(node) * shop.units(1);
    }

    private static double fraction(Node node) {
        if (node.number() < 0 || node.number() > 1) {
            throw node.error(Message.of("notAFraction", node.setting(), node.text()));
        }
        return node.number();
    }

    private static double margin(Node node) {
        if (!(node.number() > 0 && node.number() <= 1)) {
            throw node.error(Message.of("notAMargin", node.setting(), node.text()));
        }
        return node.number();
    }
}

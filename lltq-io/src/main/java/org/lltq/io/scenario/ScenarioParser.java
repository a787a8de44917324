package org.lltq.io.scenario;

import java.nio.file.Path;
import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.lltq.api.CustomerClass;
import org.lltq.api.Dynamics;
import org.lltq.api.InvalidInputException;
import org.lltq.api.Overflow;
import org.lltq.api.Rounding;
import org.lltq.api.Scenario;
import org.lltq.api.ScenarioBuilder;
import org.lltq.api.Shop;
import org.lltq.api.WinCurve;
import org.lltq.api.WorkingHours;
import org.lltq.io.log.ColumnRole;
import org.lltq.io.log.LogOptions;
import org.lltq.io.text.Units;
import org.lltq.io.tree.Node;
import org.lltq.message.Message;
import org.lltq.message.Reason;
import org.lltq.shop.promise.GivenNumbers;

/** Turns a scenario document into a {@link Scenario}, and places every mistake on its line. */
public final class ScenarioParser {
    public static final int NEWEST_VERSION = 4;

    private final Node root;
    private final AmountParser amounts;
    private final ScenarioBuilder builder = Scenario.builder();

    private ScenarioParser(Node root, Optional<Shop> shop) {
        this.root = root;
        amounts = new AmountParser(new Units(shop));
        shop.ifPresent(builder::shop);
    }

    /** Parses the document of {@code file}, which gives the default name and the folder of any calendar file. */
    public static Scenario parse(Node root, Path file) {
        return parse(root, file, warning -> {});
    }

    public static Scenario parse(Node root, Path file, Consumer<Message> warnings) {
        checkKeys(root);
        try {
            Node shop = root.optional("shop");
            ScenarioParser parser = new ScenarioParser(
                    root, shop == null ? Optional.empty() : Optional.of(ShopParser.parse(shop, file, warnings)));
            String fileName = String.valueOf(file.getFileName());
            parser.builder.name(root.text(
                    "name",
                    fileName.lastIndexOf('.') > 0 ? fileName.substring(0, fileName.lastIndexOf('.')) : fileName));
            parser.readGrids();
            parser.readMarket();
            parser.readObjective();
            parser.builder.log(log(root));
            return parser.builder.build();
        } catch (InvalidInputException e) {
            throw root.placedBelow(e);
        }
    }

    /** Reads a {@code shop} block that {@link ScenarioJson} wrote. Such a block names no file, and none is read. */
    public static Shop storedShop(Node block) {
        block.items("holidays").forEach(day -> Units.date("holidays", day.text()));
        return ShopParser.parse(block, Path.of("shop"), warning -> {});
    }

    /** Reads one item of {@code shop.exceptions}. */
    public static WorkingHours.Change exception(Node item) {
        return CalendarParser.exception(item);
    }

    public static DayOfWeek weekday(Node day) {
        return CalendarParser.weekday(day, day.text());
    }

    static void checkKeys(Node root) {
        root.requireVersion(NEWEST_VERSION);
        root.allow(
                "version name orderSize interarrival slip backlog leadTime reputation customers discount",
                "prices discountRate horizon serviceLevel onTimeTarget express mayDecline learning given dynamics model shop log");
    }

    public static Map<String, List<String>> log(Node root) {
        Node block = root.optional("log");
        Map<String, List<String>> values = new TreeMap<>();
        if (block != null) {
            block.allow(LogOptions.KEYS.toArray(String[]::new));
            block.entries().keySet().forEach(key -> values.put(key, block.texts(key)));
            try {
                LogOptions.of(values).columns(ColumnRole.OF_LOG);
            } catch (InvalidInputException e) {
                throw block.error(Message.of("inLogBlock", Reason.of(e)));
            }
        }
        return values;
    }

    static List<String> given(Node root) {
        for (Node key : root.items("given")) {
            if (!GivenNumbers.isLearned(key.text())) {
                throw key.error(Message.of("neverLearned", key.text()));
            }
        }
        return root.texts("given").stream().distinct().toList();
    }

    private void readGrids() {
        Node backlog = root.get("backlog").allow("max overflow");
        builder.backlog(
                amounts.roundedUp(backlog.get("max")), backlog.choice("overflow", Overflow.values(), Overflow.CAP));
        Node leadTime = root.get("leadTime").allow("min max step");
        Node min = leadTime.optional("min");
        Node step = leadTime.optional("step");
        builder.leadTime(
                min == null ? 0 : amounts.roundedUp(min),
                amounts.roundedDown(leadTime.get("max")),
                step == null ? 1 : amounts.roundedUp(step));
        if (root.optional("prices") != null) {
            builder.prices(root.items("prices").stream().map(Node::number).toList());
        }
        Node reputation = root.get("reputation").allow("smoothing max step rounding");
        builder.reputation(
                reputation.get("smoothing").number(),
                amounts.duration(reputation.get("max")),
                amounts.duration(reputation.get("step")),
                reputation.choice("rounding", Rounding.values(), Rounding.INTERPOLATE));
    }

    private void readMarket() {
        DistributionParser distributions = new DistributionParser(amounts);
        builder.orderSize(distributions.sizes(root.get("orderSize")));
        builder.interarrival(distributions.gaps(root.get("interarrival")));
        Node slip = root.optional("slip");
        if (slip != null) {
            builder.slip(distributions.slips(slip));
        }
        List<Node> items = root.get("customers").items();
        List<CustomerClass> customers = new ArrayList<>();
        for (Node item : items) {
            customers.add(customer(item, items.size() == 1 ? "all" : "class" + (customers.size() + 1)));
        }
        builder.customers(customers);
    }

    static void checkCustomerKeys(Node node) {
        node.allow(
                "name share baseWinRate leadTimeSensitivity reputationSensitivity revenue penalty winCurve margin",
                "priceSensitivity orderSize");
    }

    private CustomerClass customer(Node node, String defaultName) {
        checkCustomerKeys(node);
        Node curve = node.optional("winCurve");
        try {
            return new CustomerClass(
                    node.text("name", defaultName),
                    node.number("share", 1),
                    node.number("baseWinRate", 1),
                    curve != null && node.optional("leadTimeSensitivity") == null
                            ? 0
                            : amounts.rate(node.get("leadTimeSensitivity")),
                    amounts.rate(node.get("reputationSensitivity")),
                    amounts.rate(node.get("revenue")),
                    amounts.rate(node.get("penalty")),
                    curve == null ? Optional.empty() : Optional.of(winCurve(curve)),
                    node.number("margin", 1),
                    node.number("priceSensitivity", 0),
                    Optional.ofNullable(node.optional("orderSize")).map(new DistributionParser(amounts)::sizes));
        } catch (InvalidInputException e) {
            throw node.placedBelow(e);
        }
    }

    private WinCurve winCurve(Node node) {
        node.allow("midpoint spread");
        return new WinCurve(amounts.duration(node.get("midpoint")), amounts.duration(node.get("spread")));
    }

    private void readObjective() {
        Node rate = root.optional("discountRate");
        if (rate == null) {
            builder.discount(root.get("discount").number());
        } else if (root.optional("discount") == null) {
            builder.discountRate(amounts.rate(rate));
        } else {
            throw rate.error(Message.of("twoDiscounts"));
        }
        Node horizon = root.get("horizon");
        if (horizon.text().equalsIgnoreCase("infinite")) {
            builder.infiniteHorizon();
        } else if (Units.hasUnit(horizon.text())) {
            throw horizon.error(Message.of("horizonWithUnit", horizon.setting(), horizon.text()));
        } else {
            builder.horizon(horizon.integer());
        }
        builder.mayDecline(root.flag("mayDecline"));
        builder.learning(root.flag("learning")).given(root.flag("learning") ? given(root) : List.of());
        builder.model(root.text("model", Scenario.STANDARD_MODEL));
        builder.serviceLevel(root.number("serviceLevel", 0));
        builder.onTimeTarget(root.number("onTimeTarget", 0));
        builder.expressSurcharge(expressSurcharge(root));
        builder.dynamics(root.choice("dynamics", Dynamics.values(), Dynamics.STANDARD));
    }

    static OptionalDouble expressSurcharge(Node root) {
        Node express = root.optional("express");
        return express == null
                ? OptionalDouble.empty()
                : OptionalDouble.of(express.allow("surcharge").get("surcharge").number());
    }
}

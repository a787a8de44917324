package org.lltq.io.text;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Rewords a message for a reader who has a page or a report, and knows no flags or scenario keys: each gives way to what it means. */
public final class PlainWords {
    private static final Map<String, String> ROLES = Map.ofEntries(
            Map.entry("id", "the reference"),
            Map.entry("requested", "the day asked"),
            Map.entry("size", "the hours of work"),
            Map.entry("promised", "the promised date"),
            Map.entry("leadTime", "the days quoted"),
            Map.entry("outcome", "won or lost"),
            Map.entry("delivered", "the day delivered"),
            Map.entry("price", "the price"),
            Map.entry("decided", "the day answered"),
            Map.entry("workCentre", "the work centre"),
            Map.entry("expires", "the expiry date"),
            Map.entry("replaces", "the quote it revises"),
            Map.entry("deliveryStatus", "the delivery status"),
            Map.entry("part", "the part"),
            Map.entry("quantity", "the quantity"),
            Map.entry("materialDate", "the day the material comes"),
            Map.entry("customer", "the customer"));

    private static final Map<String, String> KEYS = Map.ofEntries(
            Map.entry("hoursPerDay", "Hours of work done a day"),
            Map.entry("workdays", "Working days"),
            Map.entry("holidays", "Holidays"),
            Map.entry("timeZone", "Time zone"),
            Map.entry("orderSize", "Order sizes, each with its weight"),
            Map.entry("interarrival", "Mean time between inquiries"),
            Map.entry("slip", "Delays, each with its weight"),
            Map.entry("smoothing", "Weight of the latest order in the reputation"),
            Map.entry("baseWinRate", "Share won at the shortest lead time"),
            Map.entry("leadTimeSensitivity", "Share of orders lost by quoting longer"),
            Map.entry("reputationSensitivity", "Share of orders lost by being known as late"),
            Map.entry("revenue", "Price of work"),
            Map.entry("margin", "Share of a price that is kept"),
            Map.entry("penalty", "Cost of being late"),
            Map.entry("discountRate", "Interest"),
            Map.entry("serviceLevel", "Least chance of being on time"),
            Map.entry("mayDecline", "Orders may be declined"));

    /** In order, the particular before the general. */
    private static final List<Rule> RULES = List.of(
            rule("--map ROLE=HEADING, where ROLE is one of: [a-zA-Z, ]+", "the column choices"),
            new Rule(
                    "--map (\\w+)='((?:[^']|'\\\\'')*)'",
                    found ->
                            "'" + found.group(2).replace("'\\''", "'") + "' as the column for " + role(found.group(1))),
            new Rule(
                    "(?:give )?--map (\\w+)=HEADING(, or nothing after the = to leave it out)?",
                    found -> (found.group().startsWith("give") ? "choose" : "choosing") + " the column for "
                            + role(found.group(1))),
            new Rule(
                    "--map (\\w+)=(\\.\\.\\.)?",
                    found -> "choosing " + (found.group(2) == null ? "no column" : "it") + " for "
                            + role(found.group(1))),
            rule("with choosing", "by choosing"),
            rule("--map names", "the column choices name"),
            rule("--map", "the column choices"),
            rule("name it with --won, --lost, --open or --void", "say what the word means"),
            rule("with --won and --lost", "with the meaning of its words"),
            rule("give --won ", "choose won as the meaning of "),
            rule("give --open ", "choose not decided as the meaning of "),
            rule("give --date-format dmy or (--date-format )?mdy", "choose whether the day or the month comes first"),
            rule("give --date-format mdy", "choose month first"),
            rule("--date-format", "the order of day and month"),
            rule("give --decimal point or --decimal comma", "choose the decimal mark"),
            rule("--decimal comma", "choosing the decimal comma"),
            rule("--decimal", "the decimal mark"),
            rule("--hours-per-piece", "the hours per piece"),
            rule("--attributes", "the list of attributes"),
            rule("--hours-per-day", "the hours a day"),
            rule("--sheet", "the worksheet's name"),
            rule("--encoding", "the character set"),
            rule(", as in shop.holidays: \\[.*?]", ""),
            rule("under shop.workCentres in a --base file", "among the machines"),
            rule("; --set shop.hoursPerUnit gives a finer unit", ""),
            rule("shop\\.workCentres(\\.\\d+\\.)?", "the work centres' "),
            rule("centres' (?=[ ,.]|$)", "centres"),
            rule("(shop\\.)?hoursPerDay", "hours a day"),
            rule("shop\\.workdays", "the working week"),
            rule("shop\\.timeZone", "the time zone"),
            rule("serviceLevel", "least chance of being on time"),
            rule("give an \\.ics file, or one of", "use one of"),
            rule(
                    "the arrival rate, slip or reputation",
                    "how often customers ask, how long orders take, or the reputation"),
            rule("(?<=or |, )slip\\b", "delays"),
            rule("Slip cannot", "Delays cannot"),
            rule("set mayDecline", "let the shop decline"),
            rule("set least chance", "set a least chance"),
            rule("leadTime\\.max", "the longest lead time"),
            rule("backlog\\.max", "the largest backlog"),
            rule("reputation\\.max", "the worst reputation"),
            rule("reputation\\.smoothing", "the weight of the latest order"),
            rule("\\borderSize\\b", "order size"),
            rule("\\bdiscountRate\\b", "the interest rate"),
            rule("\\breputationSensitivity\\b", "how much lateness deters"),
            rule("\\bleadTimeSensitivity\\b", "customers' impatience"),
            rule("^the (request|settings), line \\d+: ", ""));

    private PlainWords() {}

    private record Rule(Pattern pattern, Function<MatchResult, String> replacement) {
        Rule(String pattern, Function<MatchResult, String> words) {
            this(Pattern.compile(pattern), found -> Matcher.quoteReplacement(words.apply(found)));
        }
    }

    private static Rule rule(String pattern, String replacement) {
        return new Rule(Pattern.compile(pattern), found -> replacement);
    }

    /** Says what a scenario's key and its value mean. */
    public static String setting(String key, String value) {
        return KEYS.getOrDefault(key, key) + ": "
                + value.replace("[]", "none")
                        .replace("false", "no")
                        .replaceAll("[\\[\\]{}]|weights: |exponentialMean: ", "")
                        .replace("/d", " a day")
                        .replace("/h", " an hour")
                        .replace("/y", " a year");
    }

    public static String role(String key) {
        return ROLES.getOrDefault(key, key);
    }

    public static String of(@Nullable String message) {
        String plain = String.valueOf(message);
        for (Rule rule : RULES) {
            plain = rule.pattern.matcher(plain).replaceAll(rule.replacement);
        }
        return plain;
    }
}

package org.lltq.io.text;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lltq.api.InvalidInputException;
import org.lltq.api.Scenario;
import org.lltq.api.Shop;
import org.lltq.message.Message;
import org.lltq.message.Setting;
import org.lltq.message.refusal.Refusal;

/** Reads and shows amounts: in hours and working days where there is a shop, in bare model units otherwise. */
public record Units(Optional<Shop> shop) {
    private static final Pattern AMOUNT =
            Pattern.compile("([-+]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?)\\s*(%?)\\s*(/?)\\s*([A-Za-z]*)");
    private static final int DIGITS_SHOWN = 4;

    public static final Units NONE = new Units(Optional.empty());

    public static Units of(Scenario scenario) {
        return new Units(scenario.shop());
    }

    /** Reads a number without a unit; {@code 90%} is 0.9. */
    public static double number(String name, String text) {
        Matcher amount = match(name, text);
        if (!amount.group(3).isEmpty() || !amount.group(4).isEmpty()) {
            throw mistake(name, text, "needsBareNumber");
        }
        return valueOf(name, amount);
    }

    /** Reads a duration as a file gives it, where a bare number is in model units. */
    public double duration(String name, String text) {
        Matcher amount = match(name, text);
        if (!amount.group(2).isEmpty() || !amount.group(3).isEmpty()) {
            throw mistake(name, text, "needsDuration");
        }
        double units = valueOf(name, amount) * unitsIn(name, text, amount.group(4));
        return hasUnit(text) && Math.abs(units - Math.rint(units)) < 1e-9 ? Math.rint(units) : units;
    }

    /** Reads a rate, such as {@code 0.01/d}, as an amount per model unit. */
    public double rate(String name, String text) {
        Matcher amount = match(name, text);
        if (amount.group(3).isEmpty() != amount.group(4).isEmpty()) {
            throw mistake(name, text, "needsRate");
        }
        return valueOf(name, amount) / unitsIn(name, text, amount.group(4));
    }

    /** Reads a duration that a person typed. With a shop, a bare number other than 0 could mean hours or days. */
    public double typed(String name, String text) {
        double units = duration(name, text);
        if (shop.isPresent() && units != 0 && !hasUnit(text)) {
            String number = text.strip();
            throw mistake(name, text, "hoursOrDays", number, number, number);
        }
        return units;
    }

    public double typedWork(String name, String text) {
        double units = atLeastZero(name, text);
        return shop.isPresent() ? Math.ceil(units) : units;
    }

    public double atLeastZero(String name, String text) {
        double units = typed(name, text);
        if (units < 0) {
            throw mistake(name, text, "needsZeroOrMore");
        }
        return units;
    }

    public static boolean hasUnit(String text) {
        String stripped = text.strip();
        return !stripped.isEmpty() && Character.isLetter(stripped.charAt(stripped.length() - 1));
    }

    public static LocalDate date(String name, String text) {
        try {
            String[] parts = text.strip().split("-", -1);
            if (parts.length == 3 && parts[0].length() == 4) {
                return LocalDate.of(Integer.parseInt(parts[0]), Integer.parseInt(parts[1]), Integer.parseInt(parts[2]));
            }
        } catch (DateTimeException | NumberFormatException e) {
            throw mistake(name, text, "noSuchDate");
        }
        throw mistake(name, text, "needsIsoDate");
    }

    public static LocalTime timeOfDay(String name, String text) {
        try {
            return LocalTime.parse(text.strip(), DateTimeFormatter.ofPattern("H[:mm]"));
        } catch (DateTimeException e) {
            throw mistake(name, text, "needsTimeOfDay");
        }
    }

    /** Shows an amount of work, such as a size. */
    public String work(double units) {
        return shop.isEmpty()
                ? Numbers.significant(units, DIGITS_SHOWN)
                : Numbers.significant(units * shop.get().hoursPerUnit(), DIGITS_SHOWN) + "h";
    }

    /** Shows a length of time, such as a lead time. */
    public String time(double units) {
        return shown(timeValue(units)) + (shop.isEmpty() ? "" : "d");
    }

    /** Shows a length of time so that {@link #typed} reads back the same. */
    public String exactTime(double units) {
        if (shop.isEmpty()) {
            return Numbers.plain(units);
        }
        return Math.abs(duration("time", time(units)) - units) < 1e-9
                ? time(units)
                : Numbers.plain(units * shop.get().hoursPerUnit()) + "h";
    }

    private static String shown(double value) {
        return Numbers.significant(Math.rint(value * 1000) / 1000, DIGITS_SHOWN);
    }

    /** Returns a length of time in {@link #timeName()}. */
    public double timeValue(double units) {
        return shop.isEmpty() ? units : shop.get().days(units);
    }

    public String timeName() {
        return shop.isEmpty() ? "model units" : "working days";
    }

    private double unitsIn(String name, String text, String unit) {
        String word = unit.toLowerCase(Locale.ROOT);
        if (word.isEmpty() || word.equals("u")) {
            return 1;
        }
        if (shop.isEmpty()) {
            throw mistake(name, text, "unitsNeedShop");
        }
        Shop of = shop.get();
        return switch (word) {
            case "h", "hr", "hrs", "hour", "hours" -> 1 / of.hoursPerUnit();
            case "d", "day", "days" -> of.units(1);
            case "w", "week", "weeks" -> of.units(of.workingDaysPerWeek());
            case "y", "year", "years" -> of.units(of.workingDaysPerYear());
            default -> throw mistake(name, text, "needsKnownUnit");
        };
    }

    private static Matcher match(String name, String text) {
        Matcher amount = AMOUNT.matcher(text.replace('\u00a0', ' ').strip());
        if (!amount.matches()) {
            throw mistake(name, text, text.contains(",") ? "needsDecimalPoint" : "needsNumber");
        }
        return amount;
    }

    private static double valueOf(String name, Matcher amount) {
        double value = Double.parseDouble(amount.group(1));
        if (!Double.isFinite(value)) {
            throw mistake(name, amount.group(), "numberTooLarge");
        }
        return amount.group(2).isEmpty() ? value : value / 100;
    }

    private static InvalidInputException mistake(String name, String text, String remedy, Object... details) {
        return Refusal.of(name, Message.of("typedValue", Setting.of(name), text, Message.of(remedy, details)));
    }
}

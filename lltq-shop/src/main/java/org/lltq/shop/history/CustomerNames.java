package org.lltq.shop.history;

/** Tells a customer's name from that of a class. */
public final class CustomerNames {
    /** The class that a fit makes of the customers with few quotes, and the one that it makes of all. */
    public static final String OTHER = "other";

    public static final String ALL = "all";

    private CustomerNames() {}

    /** Returns the name or else the class, which in a log is the name; empty for a class that stands for anybody. */
    public static String of(String name, String kind) {
        String known = name.isEmpty() ? kind : name;
        return known.equals(OTHER) || known.equals(ALL) ? "" : known;
    }
}

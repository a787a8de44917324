package org.lltq.connectors;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.lltq.api.erp.Finding;

/** A company whose orders can be followed. The cursor remembers the chosen one, to save a request in each pass. */
public record Company(long id, String name, long currencyId, String currency) {
    /** Stands for the company in a system that names none. */
    public static final Company UNKNOWN = new Company(0, "", 0, "");

    private static final String KEY = "followed";

    /** Returns the company that the cursor remembers, or looks it up and stores it there. */
    public static Company kept(ObjectNode cursor, Supplier<Company> lookUp) {
        if (!cursor.has(KEY)) {
            Company found = lookUp.get();
            cursor.putArray(KEY)
                    .add(found.id)
                    .add(found.name)
                    .add(found.currencyId)
                    .add(found.currency);
        }
        JsonNode kept = cursor.get(KEY);
        return new Company(
                kept.path(0).asLong(),
                kept.path(1).asText(),
                kept.path(2).asLong(),
                kept.path(3).asText());
    }

    /** Returns the company with this name or id. */
    public static Company named(String wanted, List<Company> visible) {
        return visible.stream()
                .filter(company -> company.name.equalsIgnoreCase(wanted)
                        || Long.toString(company.id).equals(wanted))
                .findFirst()
                .orElseThrow(() -> JsonHttp.misconfigured("company is '" + wanted
                        + "', and this user has no such company; give the user that company, or name one of: "
                        + visible.stream().map(Company::name).collect(Collectors.joining(", "))));
    }

    public String key() {
        return id == 0 ? "" : Long.toString(id);
    }

    public List<Finding> findings() {
        return id == 0
                ? List.of(new Finding(
                        "company",
                        "the system does not tell, so the orders of every company that this user sees are followed",
                        true))
                : List.of(
                        new Finding(
                                "company",
                                name + " (id " + id + "); the orders of other companies are left alone",
                                false),
                        new Finding(
                                "currency",
                                currency + "; other currencies are converted to it, so give the scenario's money in "
                                        + currency,
                                false));
    }
}

package org.lltq.io.log;

import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;

/** What a column can mean. */
public enum Role {
    ID,
    REQUESTED,
    SIZE,
    PROMISED,
    LEAD_TIME,
    OUTCOME,
    DELIVERED,
    PRICE,
    DECIDED,
    WORK_CENTRE,
    EXPIRES,
    REPLACES,
    DELIVERY_STATUS,
    PART,
    QUANTITY,
    MATERIAL_DATE,
    CUSTOMER,
    BACKLOG,
    REPUTATION,
    WISHED;

    /** The roles of a log of past quotes. */
    public static final Set<Role> OF_LOG = Collections.unmodifiableSet(EnumSet.range(ID, CUSTOMER));
    /** The roles of a sheet of requests. */
    public static final Set<Role> OF_REQUESTS = Collections.unmodifiableSet(EnumSet.of(
            ID,
            REQUESTED,
            SIZE,
            PRICE,
            WORK_CENTRE,
            PART,
            QUANTITY,
            MATERIAL_DATE,
            CUSTOMER,
            BACKLOG,
            REPUTATION,
            WISHED));

    static final Set<Role> DATES = Collections.unmodifiableSet(
            EnumSet.of(REQUESTED, PROMISED, DELIVERED, DECIDED, EXPIRES, MATERIAL_DATE, WISHED));
    static final Set<Role> NUMBERS = Collections.unmodifiableSet(EnumSet.of(SIZE, LEAD_TIME, PRICE, QUANTITY));

    static Optional<Role> named(String name) {
        return Arrays.stream(values())
                .filter(role -> Cells.letters(role.name()).equals(Cells.letters(name)))
                .findFirst();
    }
}

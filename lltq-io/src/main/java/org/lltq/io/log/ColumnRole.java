package org.lltq.io.log;

import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import org.lltq.io.text.UserText;
import org.lltq.message.Setting;

/** What a column can mean. */
public enum ColumnRole {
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
    public static final Set<ColumnRole> OF_LOG = Collections.unmodifiableSet(EnumSet.range(ID, CUSTOMER));
    /** The roles of a sheet of requests. */
    public static final Set<ColumnRole> OF_REQUESTS = Collections.unmodifiableSet(EnumSet.complementOf(
            EnumSet.of(PROMISED, LEAD_TIME, OUTCOME, DELIVERED, DECIDED, EXPIRES, REPLACES, DELIVERY_STATUS)));

    static final Set<ColumnRole> DATES = Collections.unmodifiableSet(
            EnumSet.of(REQUESTED, PROMISED, DELIVERED, DECIDED, EXPIRES, MATERIAL_DATE, WISHED));
    static final Set<ColumnRole> NUMBERS = Collections.unmodifiableSet(EnumSet.of(SIZE, LEAD_TIME, PRICE, QUANTITY));

    /** Names the role in a message. */
    public Setting term() {
        return Setting.of("role." + UserText.key(this));
    }

    /** Advises to give the role this column; an empty heading leaves the role out. */
    public Setting column(String heading) {
        return Setting.of("log.map").to(UserText.key(this) + "=" + heading);
    }

    /** Advises the user to name this role's column. */
    public Setting anyColumn() {
        return column("HEADING");
    }

    static Optional<ColumnRole> named(String name) {
        return Arrays.stream(values())
                .filter(role -> Cells.letters(role.name()).equals(Cells.letters(name)))
                .findFirst();
    }
}

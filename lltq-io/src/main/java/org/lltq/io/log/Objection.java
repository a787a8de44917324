package org.lltq.io.log;

/**
 * What the cells say against giving a role its column.
 *
 * @param weight on the scale of {@link HeadingBelief}; one above {@link HeadingBelief#USUAL} overrules any heading
 * @param code of the message that gives the reason
 */
record Objection(ColumnRole role, double weight, String code) {
    static final double DECISIVE = 10;

    /** Fewer rows than this prove nothing about a column. */
    static final int FEWEST_ROWS = 10;
}

package org.lltq.api;

/** How the tardiness index after a won order meets the grid. */
public enum Rounding {
    /** Split between the two neighbouring levels. */
    INTERPOLATE,
    /** The nearest level. */
    NEAREST,
    /** The level below. */
    FLOOR
}

package org.lltq.shop.replay;

/**
 * An inquiry on a day of a replay, with all its luck. Every {@link Variation} meets the same arrivals, so that they differ by what
 * was changed, and little by chance.
 *
 * @param like the logged inquiry that it is, or stands beside
 * @param presence it comes if this is under the {@linkplain Variation#demand demand}
 * @param loyalty it is sent if this is under the chance of asking
 * @param luck it is won if this is under the chance of winning
 */
record Arrival(
        LoggedInquiry like,
        int day,
        int daysToAnswer,
        double presence,
        double loyalty,
        double luck,
        Shipping shipping) {
    /** What becomes of the order once it is made, as {@link Delays} takes it. One that is held waits for its promised day. */
    record Shipping(double usualDelay, double luck, boolean held) {}
}

package org.lltq.shop.floor;

import java.time.LocalDate;
import java.util.List;
import org.lltq.shop.orders.Operation;

/**
 * Something that happened to an order on the floor.
 *
 * @param turn orders all that happened on one day
 * @param work the operations still to do after it, as estimated
 */
public record FloorEvent(LocalDate on, long turn, Kind kind, List<Operation> work) {
    /** What happened. */
    public enum Kind {
        /** It was won. */
        JOIN,
        /** Its estimate changed; what was done stays done. */
        AMEND,
        /** Operations were ticked off, and the others are still to do in full. */
        PROGRESS,
        /** Operations were ticked off that the replay had made already, and it goes on as it was. */
        CONFIRM,
        /** The replay had made these operations of one line, and they are still to do. */
        PUT_BACK,
        /** It was put on hold, and delays nobody. */
        HOLD,
        /** It is no longer on hold. */
        RESUME,
        /** It was put first. */
        RUSH,
        /** It is no longer first. */
        CALM,
        /** It was cancelled; the time spent on it is gone. */
        LEAVE
    }

    public FloorEvent {
        work = List.copyOf(work);
    }
}

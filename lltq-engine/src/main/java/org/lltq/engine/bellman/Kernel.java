package org.lltq.engine.bellman;

/** One stage of the model: the Bellman operator, applied once. A kernel serves one solve. */
public interface Kernel {
    /** Returns what {@code solve --json} calls it. */
    String name();

    /** Computes {@code to} from the values one customer later. No result depends on the number of threads. */
    void advance(ValueTable from, ValueTable to);

    /** A kernel that also tells what it chose. */
    interface Choosing extends Kernel {
        /** Returns the latest stage's offers, or a decline, by level and state of the column. */
        short[][] choices();

        /** Returns the lead times tried so far, as a fraction of those allowed. */
        default double evaluationShare() {
            return 1;
        }
    }
}

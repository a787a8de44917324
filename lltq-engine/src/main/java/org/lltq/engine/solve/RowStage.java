package org.lltq.engine.solve;

/** One application of the Bellman operator, working along the reputation axis. */
interface RowStage {
    /** Computes {@code to} from {@code from}. No result depends on the number of threads. */
    void advance(Rows from, Rows to);
}

package org.lltq.cli;

import java.io.PrintWriter;
import org.lltq.api.Progress;

/** Draws progress on a terminal, once the work has lasted long enough to wonder about. */
final class ProgressBar implements Progress {
    private static final long QUIET_NANOS = 700_000_000;
    private static final long REDRAW_NANOS = 100_000_000;
    private static final int WIDTH = 30;

    private final PrintWriter err;
    private final boolean terminal;
    private long nextDraw = System.nanoTime() + QUIET_NANOS;
    private boolean drawn;

    ProgressBar(PrintWriter err, boolean terminal) {
        this.err = err;
        this.terminal = terminal;
    }

    @Override
    public synchronized void update(double fraction) {
        if (terminal && System.nanoTime() - nextDraw >= 0) {
            int filled = (int) (WIDTH * fraction);
            err.print("\r[" + "#".repeat(filled) + " ".repeat(WIDTH - filled) + "] " + (int) (100 * fraction) + "%  ");
            err.flush();
            drawn = true;
            nextDraw = System.nanoTime() + REDRAW_NANOS;
        }
    }

    synchronized void clear() {
        if (drawn) {
            err.print("\r" + " ".repeat(WIDTH + "[] 100%  ".length()) + "\r");
            err.flush();
            drawn = false;
        }
    }
}

package org.lltq.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lltq.api.Progress;

/**
 * One line on a terminal, once a command has lasted long enough to wonder about: what it is doing, how far that is if the work
 * tells, and the seconds so far. It is its own {@link Runnable}, since a lambda would cost a short command start-up time.
 */
final class ProgressBar implements Progress, Runnable {
    private static final long QUIET_NANOS = 700_000_000;
    private static final long REDRAW_NANOS = 100_000_000;
    private static final int WIDTH = 30;

    private final PrintWriter err;
    private final boolean terminal;
    private final long redrawNanos;
    private final long start = System.nanoTime();
    private long nextDraw;
    private @Nullable Thread ticker;

    /** Empty before the first step and after the last, when nothing is drawn. */
    private String doing = "";

    private double fraction = Double.NaN;
    private String shown = "";

    ProgressBar(PrintWriter err, boolean terminal) {
        this(err, terminal, QUIET_NANOS, REDRAW_NANOS);
    }

    ProgressBar(PrintWriter err, boolean terminal, long quietNanos, long redrawNanos) {
        this.err = err;
        this.terminal = terminal;
        this.redrawNanos = redrawNanos;
        nextDraw = start + quietNanos;
    }

    /** Begins a step, unless {@code words} is empty. The words must fit into 80 columns beside the bar. */
    synchronized void step(String words) {
        if (terminal && !words.isEmpty()) {
            doing = words;
            update(Double.NaN);
            if (ticker == null) {
                ticker = new Thread(this, "lltq-progress");
                ticker.setDaemon(true);
                ticker.start();
            }
        }
    }

    /** Begins a step whose progress is the share of the returned stream that has been read. */
    <T> Stream<T> through(String words, List<T> items) {
        step(words);
        return IntStream.range(0, items.size()).mapToObj(at -> {
            update((double) at / items.size());
            return items.get(at);
        });
    }

    @Override
    public synchronized void update(double done) {
        fraction = done;
        draw();
    }

    /** Keeps the seconds moving while the work reports nothing. */
    @Override
    public void run() {
        do {
            LockSupport.parkNanos(REDRAW_NANOS);
        } while (tick());
    }

    private synchronized boolean tick() {
        draw();
        return Thread.currentThread().equals(ticker);
    }

    private void draw() {
        if (!doing.isEmpty() && System.nanoTime() - nextDraw >= 0) {
            long now = System.nanoTime();
            show(doing + "  " + bar() + TimeUnit.NANOSECONDS.toSeconds(now - start) + "s");
            nextDraw = now + redrawNanos;
        }
    }

    /** A step may go on after its measured part, and a full bar would then look stuck. */
    private String bar() {
        int filled = (int) (WIDTH * fraction);
        return fraction >= 0 && fraction < 1
                ? "[" + "#".repeat(filled) + " ".repeat(WIDTH - filled) + "] " + (int) (100 * fraction) + "%  "
                : "";
    }

    private void show(String line) {
        if (!line.equals(shown)) {
            err.print("\r" + line + " ".repeat(Math.max(0, shown.length() - line.length()))
                    + (line.isEmpty() ? "\r" : ""));
            err.flush();
            shown = line;
        }
    }

    /** Prints a permanent line; the bar continues below it. */
    synchronized void println(String line) {
        show("");
        err.println(line);
    }

    /** Wipes the line, and draws nothing more unless another step begins. */
    synchronized void finish() {
        doing = "";
        ticker = null;
        show("");
    }
}

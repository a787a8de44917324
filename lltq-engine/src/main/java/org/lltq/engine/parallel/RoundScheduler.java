package org.lltq.engine.parallel;

import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * Runs rounds of chunks on a ForkJoin pool, with a barrier after each round.
 *
 * <p>A stage can take less time than waking a parked thread, so helpers spin briefly between rounds instead of being
 * forked anew. The calling thread works too, and waits only for chunks that someone has begun: a busy or one-thread
 * pool makes it slower, never stuck.
 */
public final class RoundScheduler {
    /** Below this many states, sharing a round costs more than it saves. */
    public static final int STATES_WORTH_SHARING = 4000;

    private static final int STATES_PER_CHUNK = 40_000;
    /** Longer than a stage's last chunk usually takes: a helper that sleeps tends to wake on the caller's core. */
    private static final long SPIN_NANOS = 4_000_000;

    private static final long PARK_NANOS = 300_000;
    private static final int SPINS_PER_YIELD = 256;

    private final Execution execution;
    private final int size;
    private final AtomicIntegerArray helping;
    private final @Nullable ForkJoinTask<?>[] forked;
    private volatile @Nullable Round current;

    /** One chunk of a round; {@code worker} is below {@link RoundScheduler#size()}, and selects scratch space. */
    @FunctionalInterface
    public interface Task {
        void run(int chunk, int worker);
    }

    public RoundScheduler(Execution execution) {
        this.execution = execution;
        size = execution.threads();
        helping = new AtomicIntegerArray(size);
        forked = new ForkJoinTask<?>[size];
    }

    public int size() {
        return size;
    }

    /** Returns where part {@code index} starts when {@code count} items are cut into {@code parts}. */
    public static int share(int count, int parts, int index) {
        return (int) ((long) count * index / parts);
    }

    public void checkCancelled() {
        execution.checkCancelled();
    }

    /** Runs the task for each item, in chunks sized by the number of states in an item. */
    public void runEach(int items, int statesEach, Task task) {
        long states = (long) items * statesEach;
        int chunks = states < STATES_WORTH_SHARING
                ? 1
                : (int) Math.min(items, Math.max(8L * size, states / STATES_PER_CHUNK));
        run(chunks, (chunk, worker) -> {
            for (int item = share(items, chunks, chunk); item < share(items, chunks, chunk + 1); item++) {
                task.run(item, worker);
            }
        });
    }

    /** Runs every chunk. If several fail, the lowest one's failure is thrown, whatever the number of threads. */
    public void run(int chunks, Task task) {
        Round round = new Round(chunks, task);
        current = round;
        recruit(chunks);
        round.work(0);
        withdraw();
        long since = System.nanoTime();
        for (int spins = 1; round.unfinished.get() > 0; spins++) {
            if (!spin(spins, since)) {
                LockSupport.parkNanos(PARK_NANOS);
                spins = -1;
            }
        }
        current = null;
        round.rethrow();
    }

    private void recruit(int chunks) {
        for (int worker = 1; worker < Math.min(size, chunks); worker++) {
            if (helping.compareAndSet(worker, 0, 1)) {
                int slot = worker;
                ForkJoinTask<?> helper = ForkJoinTask.adapt(() -> help(slot));
                forked[worker] = helper;
                try {
                    execution.pool().execute(helper);
                } catch (RejectedExecutionException shutDown) {
                    // The pool is shut down. The slot stays marked, so no helper is tried again.
                    forked[worker] = null;
                }
            }
        }
    }

    /** Cancels the forked helpers that no thread has started yet. */
    private void withdraw() {
        for (int worker = size - 1; worker > 0; worker--) {
            ForkJoinTask<?> helper = forked[worker];
            if (helper != null && helper.tryUnfork()) {
                helping.set(worker, 0);
            }
        }
    }

    private void help(int worker) {
        Round seen = null;
        do {
            long since = System.nanoTime();
            int spins = 0;
            do {
                Round round = current;
                if (round != null && round != seen) {
                    round.work(worker);
                    seen = round;
                    since = System.nanoTime();
                }
            } while (spin(++spins, since));
            helping.set(worker, 0);
            // A round that began while this helper was leaving saw it as present, and forked no other.
        } while (current != null && current != seen && helping.compareAndSet(worker, 0, 1));
    }

    /** Waits a moment, and tells whether spinning is still worth it. */
    private static boolean spin(int spins, long since) {
        Thread.onSpinWait();
        if (spins % SPINS_PER_YIELD != 0) {
            return true;
        }
        Thread.yield();
        return System.nanoTime() - since < SPIN_NANOS;
    }

    private final class Round {
        private final Task task;
        private final AtomicIntegerArray claimed;
        private final AtomicInteger unfinished;
        private volatile int failedChunk = Integer.MAX_VALUE;
        private @Nullable Throwable failure;

        Round(int chunks, Task task) {
            this.task = task;
            claimed = new AtomicIntegerArray(chunks);
            unfinished = new AtomicInteger(chunks);
        }

        /** Starts on the same share every round, which keeps its data in this core's cache, then steals from the end. */
        void work(int worker) {
            int chunks = claimed.length();
            for (int chunk = share(chunks, size, worker); chunk < share(chunks, size, worker + 1); chunk++) {
                attempt(chunk, worker);
            }
            for (int chunk = chunks - 1; chunk >= 0; chunk--) {
                attempt(chunk, worker);
            }
        }

        private void attempt(int chunk, int worker) {
            if (claimed.get(chunk) != 0 || !claimed.compareAndSet(chunk, 0, 1)) {
                return;
            }
            try {
                if (chunk < failedChunk) {
                    execution.checkCancelled();
                    task.run(chunk, worker);
                    if (worker == 0) {
                        // Java 17's pool can miss a task forked just as a thread falls idle; forking again wakes it.
                        withdraw();
                        recruit(unfinished.get() - 1);
                    }
                }
            } catch (Throwable thrown) {
                fail(chunk, thrown);
            } finally {
                unfinished.decrementAndGet();
            }
        }

        private synchronized void fail(int chunk, Throwable thrown) {
            if (chunk < failedChunk) {
                failedChunk = chunk;
                failure = thrown;
            }
        }

        synchronized void rethrow() {
            if (failure != null) {
                throw Execution.unchecked(failure);
            }
        }
    }
}

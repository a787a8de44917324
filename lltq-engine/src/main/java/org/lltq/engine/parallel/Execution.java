package org.lltq.engine.parallel;

import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.FutureTask;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.IntConsumer;
import org.lltq.api.Progress;

/** Where work runs, who watches it, what stops it, and how many threads may share it. */
public record Execution(ForkJoinPool pool, Progress progress, BooleanSupplier cancelled, int threads) {
    private static final int POLL_MILLISECONDS = 20;

    public Execution(ForkJoinPool pool, Progress progress, BooleanSupplier cancelled) {
        this(pool, progress, cancelled, pool.getParallelism());
    }

    /** Runs {@code work} in the pool and waits for it. Interrupting this thread, or stopping the pool, cancels it. */
    public <T> T call(Function<Execution, T> work) {
        if (ForkJoinTask.getPool() == pool) {
            return work.apply(onThisThread());
        }
        AtomicBoolean abandoned = new AtomicBoolean();
        AtomicBoolean taken = new AtomicBoolean();
        Execution inside = orCancelledBy(abandoned::get);
        FutureTask<T> task = new FutureTask<>(() -> {
            taken.set(true);
            inside.checkCancelled();
            return work.apply(inside);
        });
        try {
            pool.execute(task);
            while (true) {
                try {
                    return task.get(POLL_MILLISECONDS, TimeUnit.MILLISECONDS);
                } catch (TimeoutException stillWaiting) {
                    // Running work checks for cancellation itself, but queued work may never get a thread.
                    if (!taken.get()) {
                        inside.checkCancelled();
                    }
                }
            }
        } catch (RejectedExecutionException e) {
            throw new CancellationException("the engine's pool has been shut down");
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("interrupted");
        } catch (ExecutionException e) {
            throw unchecked(Objects.requireNonNull(e.getCause()));
        } finally {
            abandoned.set(true);
        }
    }

    /** Returns the same for work that the calling thread does itself, and that its interruption cancels. */
    public Execution onThisThread() {
        return orCancelledBy(Thread.currentThread()::isInterrupted);
    }

    private Execution orCancelledBy(BooleanSupplier also) {
        return new Execution(
                pool,
                progress,
                () -> also.getAsBoolean() || pool.isTerminating() || pool.isTerminated() || cancelled.getAsBoolean(),
                threads);
    }

    /** Returns the same without progress, for work that is a part of something larger. */
    public Execution quiet() {
        return new Execution(pool, fraction -> {}, cancelled, threads);
    }

    /** Returns the same for one of so many parts. If those keep every thread busy, sharing a part only slows it. */
    public Execution forOneOf(int parts) {
        return new Execution(pool, fraction -> {}, cancelled, parts >= 2 * threads ? 1 : threads);
    }

    public void checkCancelled() {
        if (cancelled.getAsBoolean()) {
            throw new CancellationException("cancelled");
        }
    }

    /** Runs independent jobs in parallel, and reports progress as they finish. */
    public void forEach(int jobs, IntConsumer job) {
        int[] done = {0};
        new RoundScheduler(this).run(jobs, (index, worker) -> {
            job.accept(index);
            synchronized (done) {
                progress.update((double) ++done[0] / jobs);
            }
        });
    }

    static RuntimeException unchecked(Throwable failure) {
        if (failure instanceof Error error) {
            throw error;
        }
        return failure instanceof RuntimeException runtime ? runtime : new IllegalStateException(failure);
    }
}

package org.lltq.engine.parallel;

import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.IntConsumer;
import org.lltq.api.Progress;

/** Where work runs, who watches it and what stops it. */
public record Execution(ForkJoinPool pool, Progress progress, BooleanSupplier cancelled) {
    /** Runs {@code work} in the pool and waits for it. Interrupting the waiting thread cancels it. */
    public <T> T call(Function<Execution, T> work) {
        if (ForkJoinTask.getPool() == pool) {
            return work.apply(this);
        }
        AtomicBoolean interrupted = new AtomicBoolean();
        Execution inside = new Execution(pool, progress, () -> interrupted.get() || cancelled.getAsBoolean());
        FutureTask<T> task = new FutureTask<>(() -> work.apply(inside));
        pool.execute(task);
        try {
            return task.get();
        } catch (InterruptedException e) {
            interrupted.set(true);
            Thread.currentThread().interrupt();
            throw new CancellationException("interrupted");
        } catch (ExecutionException e) {
            throw unchecked(Objects.requireNonNull(e.getCause()));
        }
    }

    /** Returns the same without progress, for work that is a part of something larger. */
    public Execution quiet() {
        return new Execution(pool, fraction -> {}, cancelled);
    }

    public void checkCancelled() {
        if (cancelled.getAsBoolean()) {
            throw new CancellationException("cancelled");
        }
    }

    /** Runs independent jobs in parallel, and reports progress as they finish. */
    public void forEach(int jobs, IntConsumer job) {
        int[] done = {0};
        new Team(this).run(jobs, (index, worker) -> {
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

package org.lltq.engine.parallel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class RoundSchedulerTest {
    private final ForkJoinPool pool = new ForkJoinPool(3);
    private final Execution execution = new Execution(pool, fraction -> {}, () -> false);

    @AfterEach
    void stop() {
        pool.shutdownNow();
    }

    @Test
    void everyHelperJoinsEveryRound() {
        execution.call(inside -> {
            RoundScheduler team = new RoundScheduler(inside);
            for (int round = 0; round < 20; round++) {
                // A helper stays in its chunk until all three threads have had one. The caller only pauses in each of
                // its own, since it forks again between them if the pool has missed a helper.
                Set<Integer> workers = ConcurrentHashMap.newKeySet();
                team.run(30_000, (chunk, worker) -> {
                    workers.add(worker);
                    while (workers.size() < 3) {
                        LockSupport.parkNanos(1_000_000);
                        if (worker == 0 || pool.isShutdown()) {
                            return;
                        }
                    }
                });
                assertThat(workers).containsExactlyInAnyOrder(0, 1, 2);
            }
            return true;
        });
    }

    @Test
    void eachItemRunsOnce() {
        for (int items : new int[] {0, 1, 7, 1000}) {
            AtomicIntegerArray runs = new AtomicIntegerArray(items);
            new RoundScheduler(execution).runEach(items, 5000, (item, worker) -> runs.incrementAndGet(item));
            assertThat(IntStream.range(0, items)
                            .map(runs::get)
                            .filter(count -> count == 1)
                            .count())
                    .isEqualTo(items);
        }
    }

    @Test
    void theLowestFailureIsThrown() {
        for (int round = 0; round < 50; round++) {
            assertThatThrownBy(() -> new RoundScheduler(execution).run(40, (chunk, worker) -> {
                        if (chunk >= 11) {
                            throw new IllegalStateException("chunk " + chunk);
                        }
                    }))
                    .hasMessage("chunk 11");
        }
    }
}

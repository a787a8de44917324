package org.lltq.engine.parallel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.Phaser;
import java.util.concurrent.atomic.AtomicIntegerArray;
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
                // No chunk can end until all three have begun, which takes three threads.
                Phaser together = new Phaser(3);
                Set<Integer> workers = ConcurrentHashMap.newKeySet();
                team.run(3, (chunk, worker) -> {
                    workers.add(worker);
                    together.arrive();
                    while (together.getPhase() == 0) {
                        inside.checkCancelled();
                        Thread.yield();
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

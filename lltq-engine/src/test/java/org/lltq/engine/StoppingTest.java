package org.lltq.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.FutureTask;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.lltq.api.Scenario;
import org.lltq.api.SimulationPlan;
import org.lltq.api.Solution;
import org.lltq.api.State;
import org.lltq.api.study.StudyPlan;

/** The time-outs only keep a hang from stopping the build. */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class StoppingTest {
    private static final Scenario ENDLESS =
            Scenarios.paper().horizon(1_000_000_000).build();

    private final ForkJoinPool pool = new ForkJoinPool(1);
    private final Engine engine = Engine.create().withPool(pool);
    private final Semaphore release = new Semaphore(0);

    @AfterEach
    void stop() {
        release.release();
        pool.shutdownNow();
    }

    private void occupyThePool() {
        Semaphore begun = new Semaphore(0);
        pool.execute(() -> {
            begun.release();
            release.acquireUninterruptibly();
        });
        begun.acquireUninterruptibly();
    }

    private static void assertCancelled(Runnable work) {
        assertThatThrownBy(work::run).isInstanceOf(CancellationException.class);
    }

    @Test
    void runningWorkIsCancelled() {
        AtomicBoolean stop = new AtomicBoolean();
        assertCancelled(() -> engine.withProgress(fraction -> stop.set(true))
                .withCancellation(stop::get)
                .solve(ENDLESS));
    }

    @Test
    void anInterruptedCallerLeavesNoWorkBehind() {
        Thread caller = Thread.currentThread();
        AtomicBoolean first = new AtomicBoolean(true);
        assertCancelled(() -> engine.withProgress(fraction -> {
                    if (first.getAndSet(false)) {
                        caller.interrupt();
                    }
                })
                .solve(ENDLESS));
        assertThat(Thread.interrupted()).isTrue();
        assertThat(pool.awaitQuiescence(50, TimeUnit.SECONDS)).isTrue();
    }

    @Test
    void workThatWaitsInThePoolIsCancelled() {
        occupyThePool();
        assertCancelled(
                () -> engine.withCancellation(pool::hasQueuedSubmissions).solve(ENDLESS));
    }

    @Test
    void stoppingThePoolReleasesAWaitingCaller() {
        occupyThePool();
        assertCancelled(() -> engine.withCancellation(() -> {
                    pool.shutdownNow();
                    return false;
                })
                .solve(ENDLESS));
        assertCancelled(() -> engine.solve(ENDLESS));
    }

    @Test
    void stoppingThePoolEndsRunningWork() {
        assertCancelled(
                () -> engine.withProgress(fraction -> pool.shutdownNow()).solve(ENDLESS));
    }

    @Test
    void anInterruptCountsInsideThePool() throws Exception {
        FutureTask<Void> inside = new FutureTask<>(
                () -> assertCancelled(() -> engine.withProgress(
                                fraction -> Thread.currentThread().interrupt())
                        .solve(ENDLESS)),
                null);
        pool.execute(inside);
        inside.get();
    }

    @Test
    void anInterruptEndsAReplayAtOnce() {
        AtomicInteger seen = new AtomicInteger();
        assertCancelled(() ->
                engine.replay(ENDLESS, state -> OptionalInt.of(5), SimulationPlan.of(1_000_000_000, 1, 1), quote -> {
                    seen.incrementAndGet();
                    Thread.currentThread().interrupt();
                }));
        assertThat(Thread.interrupted()).isTrue();
        assertThat(seen).hasValue(1);
    }

    @Test
    void aStudyIsCancelled() {
        AtomicInteger polls = new AtomicInteger();
        assertCancelled(() ->
                engine.withCancellation(() -> polls.incrementAndGet() > 50).study(StudyPlan.of(ENDLESS), List.of()));
    }

    @Test
    void closingReleasesItsOwnThreadsAndNoOthers() throws Exception {
        Scenario brief = Scenarios.paper().horizon(2).build();
        Set<Thread> threads = ConcurrentHashMap.newKeySet();
        Engine own = engine.withThreads(2).withProgress(fraction -> threads.add(Thread.currentThread()));
        Solution solved = own.solve(brief);
        own.close();
        assertThat(threads).isNotEmpty();
        for (Thread thread : threads) {
            thread.join();
        }
        assertCancelled(() -> own.solve(brief));
        assertThat(solved.leadTime(State.of(1, 0, 0))).hasValue(1);
        for (Engine other : List.of(engine, Engine.create(), own.withPool(pool))) {
            other.close();
            assertThat(other.solve(brief).value()).isEqualTo(solved.value());
        }
    }
}

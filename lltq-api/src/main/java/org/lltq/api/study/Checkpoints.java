package org.lltq.api.study;

import java.util.Optional;

/** Keeps a study's finished tests, so that an interrupted one can resume. Called from many threads. */
public interface Checkpoints {
    /** Returns the result that was saved for a test, counted from 0; with nothing, the test is run. */
    Optional<TestResult> load(int test);

    /** Keeps the result of a test that has just been run. */
    void save(int test, TestResult result);
}

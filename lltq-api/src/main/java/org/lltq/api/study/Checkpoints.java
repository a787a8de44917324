package org.lltq.api.study;

import java.util.Optional;

/** Keeps a study's finished tests, so that an interrupted one can resume. Called from many threads. */
public interface Checkpoints {
    Optional<TestResult> load(int test);

    void save(int test, TestResult result);
}

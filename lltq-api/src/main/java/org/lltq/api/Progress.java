package org.lltq.api;

/** Watches long work. Called on the engine's threads, one call at a time for a piece of work; return quickly. */
@FunctionalInterface
public interface Progress {
    /** Reports that {@code fraction}, from 0 to 1, of the current piece of work is done. */
    void update(double fraction);
}

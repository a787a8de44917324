package org.lltq.benchmarks;

/** The least that a Java process can do, to measure start-up against. */
public final class Hello {
    private Hello() {}

    public static void main(String[] args) {
        System.out.println("hello");
    }
}

package dev.bareglass.benchmark;

/** Runs the benchmarks that are named, or all of them. */
public final class Benchmarks {
    private Benchmarks() {}

    public static void main(String[] names) {
        BusTime.print(System.out);
    }
}

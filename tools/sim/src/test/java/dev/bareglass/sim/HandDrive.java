package dev.bareglass.sim;

import dev.bareglass.boards.Board;
import dev.bareglass.hal.PinGroup;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A board's pins moved by hand, to make waveforms that the firmware would refuse. */
final class HandDrive {
    private final Board board;
    private final VirtualBench bench;
    private final PinGroup pins;
    private final int all;

    HandDrive(Board board, VirtualBench bench) {
        this.board = board;
        this.bench = bench;
        this.all = mask(allBut());
        this.pins = bench.backend().claim(all, board.gpio().containsKey("BLANK") ? mask("BLANK") : 0, all);
    }

    HandDrive(Board board) {
        this(board, VirtualBench.of(board));
    }

    /** These signals high and the rest low, for a time. */
    HandDrive hold(double micros, String... high) {
        return holdReleasing(micros, List.of(), high);
    }

    HandDrive holdReleasing(double micros, List<String> released, String... high) {
        int floating = mask(released.toArray(String[]::new));
        pins.write(all & ~floating, mask(high));
        pins.release(floating);
        bench.backend().clock().pause(Math.round(micros * 1000));
        return this;
    }

    HandDrive repeat(int times, Consumer<HandDrive> cycle) {
        IntStream.range(0, times).forEach(i -> cycle.accept(this));
        return this;
    }

    String[] allBut(String... low) {
        return board.gpio().keySet().stream()
                .filter(signal -> !List.of(low).contains(signal))
                .toArray(String[]::new);
    }

    VirtualBench bench() {
        return bench;
    }

    Reading park() {
        hold(1, Stream.of("BLANK").filter(board.gpio()::containsKey).toArray(String[]::new));
        return bench.finish();
    }

    private int mask(String... signals) {
        return Stream.of(signals)
                .distinct()
                .mapToInt(signal -> 1 << board.gpio().get(signal))
                .sum();
    }
}

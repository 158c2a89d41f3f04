package dev.bareglass.service;

import dev.bareglass.boards.Board;
import dev.bareglass.service.instrument.Instrument;
import dev.bareglass.service.settings.Request;
import dev.bareglass.sim.Reading;
import dev.bareglass.stage.Stage;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;

/** An instrument on the virtual bench. */
public final class Bench implements AutoCloseable {
    public final Stage stage;
    public final Instrument instrument;

    /** {@code keys} are pairs of a board-file key and its value. */
    public Bench(String board, String... keys) {
        Function<Map<String, String>, Board> boards = more -> {
            Map<String, String> all = new LinkedHashMap<>();
            IntStream.range(0, keys.length / 2).forEach(pair -> all.put(keys[2 * pair], keys[2 * pair + 1]));
            all.putAll(more);
            return Board.load(board, all);
        };
        stage = Stage.simulated(boards.apply(Map.of()), Stage.Time.VIRTUAL);
        instrument = new Instrument(stage, boards, List.of());
    }

    /** The glass as a reply would describe it. */
    public Reading set(String json) {
        instrument.change(new Request(instrument, Request.object(json)));
        instrument.awaitPicture();
        return stage.read();
    }

    public Reading after(long millis) {
        stage.pass(Duration.ofMillis(millis));
        instrument.tick();
        return stage.read();
    }

    @Override
    public void close() {
        instrument.close();
    }
}

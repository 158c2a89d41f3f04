package dev.bareglass.firmware.internal.scheme;

import java.util.Optional;
import java.util.stream.IntStream;

/** A binary counter runs through the codes twice. The spare code is the inverse of its top bit. */
public record WalshCodes(int rows) implements Codes {
    @Override
    public long[] slots() {
        int round = Codes.round(rows);
        return IntStream.range(0, 2 * round)
                .mapToLong(t -> Codes.walsh(rows, t) | (t < round ? 1L << SPARE : 0))
                .toArray();
    }

    @Override
    public int periods() {
        return 1;
    }

    @Override
    public Optional<Codes> successor() {
        return Optional.empty();
    }
}

package dev.bareglass.sim;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

/** The bench's checks of matrix drivers can each fail. */
class WrongMatrixDriveTest {
    private final HandDrive hand = new HandDrive(Setups.board("dots-16x2 glass.rows=1 glass.columns=1"));

    @Test
    void anHd44100GivenGenericEdgesShowsEachLineOnTheOneBefore() {
        assertThat(scan(false, true))
                .anyMatch(sentence -> sentence.startsWith("Each line's data shows on the line before"));
    }

    @Test
    void anHd44100MissesAnFlmThatIsOnlyThereForTheFall() {
        assertThat(scan(true, false)).anyMatch(sentence -> sentence.startsWith("The HD44100 missed FLM"));
    }

    @Test
    void itsOwnEdgesPass() {
        assertThat(scan(true, true)).isEmpty();
    }

    @Test
    void anHd44100Over400Kilohertz() {
        assertThat(hand.repeat(4, pins -> pins.hold(1.2, "CL2").hold(1.2))
                        .park()
                        .violations())
                .singleElement()
                .asString()
                .startsWith("HD44100 timing limit: CL2 period of 2400 ns, where it needs 2500 ns");
    }

    @Test
    void twoCommonsTogether() {
        empty().hold(2, "FLM")
                .repeat(2, pins -> pins.hold(2, "FLM", "CL1").hold(2, "FLM"))
                .hold(2, "CL2", "FLM")
                .hold(2, "CL2", "FLM", "VLCD")
                .hold(2, "CL2");
        assertThat(hand.park().violations()).singleElement().asString().startsWith("2 commons are selected together");
    }

    @Test
    void theSupplyOnFirst() {
        assertThat(hand.hold(2).hold(2, "VLCD").park().violations())
                .anyMatch(sentence -> sentence.contains("switch it on last"));
    }

    @Test
    void theSupplyOffLast() {
        assertThat(empty().hold(2, "VLCD")
                        .holdReleasing(2, List.of("M"), "VLCD")
                        .park()
                        .violations())
                .singleElement()
                .asString()
                .contains("switch it off first");
    }

    private HandDrive empty() {
        return hand.hold(2)
                .repeat(8, pins -> pins.hold(2, "CL1").hold(2))
                .repeat(5, pins -> pins.hold(2, "CL2").hold(2));
    }

    private List<String> scan(boolean shiftsAtOnce, boolean flmBeforeRise) {
        empty();
        for (int line = 0; line < 8 * 20; line++) {
            String m = line / 8 % 2 == 0 ? "VLCD" : "M";
            String flm = line % 8 == 0 ? "FLM" : "VLCD";
            String early = flmBeforeRise ? flm : "VLCD";
            hand.hold(2, "VLCD", m, early)
                    .hold(2, "VLCD", m, early, "CL1")
                    .hold(2, "VLCD", m, flm, "CL1")
                    .hold(2, "VLCD", m, flm)
                    .hold(shiftsAtOnce ? 2 : 2000, "VLCD", m)
                    .repeat(5, pins -> pins.hold(2, "VLCD", m, "CL2").hold(2, "VLCD", m))
                    .hold(shiftsAtOnce ? 2000 : 2, "VLCD", m);
        }
        return hand.park().violations();
    }
}

package dev.bareglass.cli.doctor;

import dev.bareglass.cli.doctor.Finding.Verdict;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The checks. They only read, and move no pin. */
public final class Examination {
    private final Path root;
    private final Demand demand;

    /** {@code root} is the top of the file system. */
    public Examination(Path root, Demand demand) {
        this.root = root;
        this.demand = demand;
    }

    public List<Finding> findings(Duration wakeUpDelay) {
        return List.of(
                model(),
                node("gpio", "dev/gpiochip0", "gpio", Verdict.FAIL, "run this on a Raspberry Pi"),
                node(
                        "registers",
                        Files.exists(root.resolve("dev/gpiomem0")) ? "dev/gpiomem0" : "dev/gpiomem",
                        "gpio",
                        Verdict.NOTE,
                        "use a Raspberry Pi kernel, or pins are written one by one"),
                node(
                        "spi",
                        "dev/spidev" + demand.spiBus().orElse(0) + ".0",
                        "spi",
                        demand.spiBus().isPresent() ? Verdict.FAIL : Verdict.NOTE,
                        "sudo raspi-config nonint do_spi 0"),
                node(
                        "i2c",
                        "dev/i2c-1",
                        "i2c",
                        demand.usesI2c() ? Verdict.FAIL : Verdict.NOTE,
                        "sudo raspi-config nonint do_i2c 0"),
                outputsAfterExit(),
                wakeUp(wakeUpDelay));
    }

    private Finding model() {
        return read("proc/device-tree/model")
                .filter(model -> model.startsWith("Raspberry Pi"))
                .map(model -> Finding.ok("model", model))
                .orElse(new Finding("model", Verdict.FAIL, "this is not a Raspberry Pi", "use the mock backend here"));
    }

    private Finding node(String check, String path, String group, Verdict ifUnusable, String remedy) {
        String need = ifUnusable == Verdict.NOTE && !group.equals("gpio") ? ", and this board does not need it" : "";
        if (!Files.exists(root.resolve(path))) {
            return new Finding(check, ifUnusable, "/" + path + " is missing" + need, remedy);
        }
        return Files.isWritable(root.resolve(path))
                ? Finding.ok(check, "/" + path + " is usable")
                : new Finding(
                        check,
                        ifUnusable,
                        "no permission for /" + path + need,
                        "sudo adduser $USER " + group + ", and log in again");
    }

    private Finding outputsAfterExit() {
        Optional<String> persists = Stream.of("pinctrl_rp1", "pinctrl_bcm2835")
                .flatMap(driver -> read("sys/module/" + driver + "/parameters/persist_gpio_outputs").stream())
                .findFirst();
        if (persists.equals(Optional.of("N"))) {
            return Finding.ok("after exit", "the kernel lets a dead program's pins go");
        }
        return new Finding(
                "after exit",
                Verdict.NOTE,
                "the kernel " + (persists.isPresent() ? "keeps" : "may keep")
                        + " a killed program's outputs, which is DC on bare glass",
                "run the service, which parks afterwards, and add dtparam=strict_gpiod to config.txt");
    }

    /** Lateness is repaid, but past half a step the picture suffers. */
    private Finding wakeUp(Duration delay) {
        String measured = String.format(Locale.ROOT, "99 %% of wake-ups are within %d µs", delay.toNanos() / 1000);
        if (demand.stepNanos() == 0) {
            return Finding.ok("wake-up", measured + "; a module does not mind");
        }
        String detail = measured + "; " + demand.board().name() + " needs " + demand.stepNanos() / 2000 + " µs";
        return delay.toNanos() <= demand.stepNanos() / 2
                ? Finding.ok("wake-up", detail)
                : new Finding(
                        "wake-up",
                        Verdict.FAIL,
                        detail,
                        "allow real-time priority, lighten the load, or use a PREEMPT_RT kernel");
    }

    private Optional<String> read(String path) {
        try {
            return Optional.of(Files.readString(root.resolve(path), StandardCharsets.ISO_8859_1)
                    .replace("\0", "")
                    .strip());
        } catch (IOException e) {
            return Optional.empty();
        }
    }
}

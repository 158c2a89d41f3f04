package dev.bareglass.rig.doctor;

import dev.bareglass.boards.description.BusSpec;
import dev.bareglass.boards.description.I2cSpec;
import dev.bareglass.hal.Backend;
import dev.bareglass.hal.HardwareException;
import dev.bareglass.hal.internal.linux.DeviceNodes;
import dev.bareglass.hal.internal.linux.I2cRate;
import dev.bareglass.hal.internal.linux.KernelBus;
import dev.bareglass.hal.internal.linux.LinuxBackend;
import dev.bareglass.hal.internal.linux.Machine;
import dev.bareglass.rig.doctor.Finding.Verdict;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;

/** The checks. They only read, and move no pin. */
public final class Examination {
    private final Machine machine;
    private final Path root;
    private final Demand demand;

    public Examination(Machine machine, Demand demand) {
        this.machine = machine;
        this.root = machine.root();
        this.demand = demand;
    }

    /** {@code load} loads the backend of that name. */
    public List<Finding> findings(String backendName, Supplier<Backend> load, Duration wakeUpDelay) {
        Optional<LinuxBackend> backend = Optional.empty();
        Finding loaded =
                Finding.ok("backend", backendName + " loads, into a Java for " + System.getProperty("os.arch"));
        try {
            backend = Optional.of(load.get())
                    .filter(LinuxBackend.class::isInstance)
                    .map(LinuxBackend.class::cast);
        } catch (HardwareException e) {
            loaded = Finding.of("backend", Verdict.FAIL, e);
        }
        Optional<Finding> wholeCore =
                demand.wholeCore(backend.map(LinuxBackend::writeNanos).orElse(0L));
        List<Finding> findings = new ArrayList<>(List.of(
                model(),
                node("gpio", "dev/gpiochip0", Verdict.FAIL, "run this on a Raspberry Pi"),
                node(
                        "registers",
                        machine.isPi5() ? "dev/gpiomem0" : "dev/gpiomem",
                        Verdict.NOTE,
                        "pins are then written one by one; " + DeviceNodes.LOAD_GPIOMEM),
                loaded,
                bus(demand.bus(BusSpec.Protocol.SPI), KernelBus.spi(0), backend),
                bus(demand.bus(BusSpec.Protocol.I2C), KernelBus.i2c(1), backend),
                outputsAfterExit(),
                wholeCore.orElse(Finding.ok("cpu", demand.board().name() + " leaves time to sleep")),
                wakeUp(wakeUpDelay, wholeCore.isEmpty())));
        demand.board().wiring().i2c().flatMap(this::i2cRate).ifPresent(findings::add);
        findings.addAll(DpiFindings.of(machine, demand.source(), backend));
        return findings;
    }

    /** The bus that the board needs, or else the usual one of its protocol. */
    private Finding bus(Optional<BusSpec> needed, KernelBus usual, Optional<LinuxBackend> backend) {
        KernelBus bus =
                needed.map(spec -> new KernelBus(usual.kind(), spec.number())).orElse(usual);
        int mode = needed.map(BusSpec::mode).orElse(0);
        Verdict ifUnusable = needed.isPresent() ? Verdict.FAIL : Verdict.NOTE;
        Finding node = node(bus.kind(), bus.node(0), ifUnusable, bus.howToTurnOn(machine));
        try {
            backend.filter(any -> node.verdict() == Verdict.OK).ifPresent(linux -> linux.requireWorking(bus, mode));
            return node;
        } catch (HardwareException e) {
            return Finding.of(bus.kind(), ifUnusable, e);
        }
    }

    private Optional<Finding> i2cRate(I2cSpec link) {
        return I2cRate.of(machine, KernelBus.i2c(link.bus()))
                .map(rate -> Finding.checked(
                        "i2c rate",
                        () -> rate.require(link.hz()),
                        "the bus runs at " + rate.hz() + " Hz, and the board allows " + link.hz()));
    }

    private Finding model() {
        return machine.read("proc/device-tree/model")
                .filter(model -> model.startsWith("Raspberry Pi"))
                .map(model -> Finding.ok("model", model))
                .orElse(new Finding("model", Verdict.FAIL, "this is not a Raspberry Pi", "use the mock backend here"));
    }

    private Finding node(String check, String path, Verdict ifUnusable, String remedy) {
        String need =
                ifUnusable == Verdict.NOTE && !check.equals("registers") ? ", and this board does not need it" : "";
        if (!Files.exists(root.resolve(path))) {
            return new Finding(check, ifUnusable, "/" + path + " is missing" + need, remedy);
        }
        return Files.isWritable(root.resolve(path))
                ? Finding.ok(check, "/" + path + " is usable")
                : new Finding(
                        check,
                        ifUnusable,
                        "no permission for /" + path + need,
                        DeviceNodes.howToGetPermission(root.resolve(path)));
    }

    private Finding outputsAfterExit() {
        if (demand.board().drive().dpi().isPresent()) {
            return Finding.ok("after exit", "DPI plays on without the program");
        }
        // A 64-bit kernel has both drivers, whichever Pi it is on.
        String driver = machine.isPi5() ? "pinctrl_rp1" : "pinctrl_bcm2835";
        Optional<String> persists = machine.read("sys/module/" + driver + "/parameters/persist_gpio_outputs");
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
    private Finding wakeUp(Duration delay, boolean sleeps) {
        String measured = String.format(Locale.ROOT, "99 %% of wake-ups are within %d µs", delay.toNanos() / 1000);
        if (demand.stepNanos() == 0) {
            return Finding.ok("wake-up", measured + "; " + demand.board().name() + " does not mind");
        }
        if (!sleeps) {
            return Finding.ok("wake-up", measured + "; that is no help to a player that never sleeps");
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
}

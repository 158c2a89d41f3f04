package dev.bareglass.hal.internal.linux;

import dev.bareglass.hal.HardwareException;
import java.util.List;
import java.util.stream.Stream;

/**
 * Watches over the pins of the SoC's bus controllers. Claiming one as a GPIO takes it from its controller until a
 * reboot, and the controller's writes go on succeeding, into nothing.
 */
final class BusPins {
    /** Where a controller's data and clock come out, and in which alternate function: as usual, or by an overlay. */
    private record Route(KernelBus bus, List<Integer> gpios, int function, boolean usual) {
        String pinctrl() {
            return "pinctrl set " + gpios.get(0) + "," + gpios.get(1) + " a" + function;
        }
    }

    private static final List<Route> BCM = List.of(
            new Route(KernelBus.spi(0), List.of(10, 11), 0, true),
            new Route(KernelBus.spi(0), List.of(38, 39), 0, false),
            new Route(KernelBus.spi(1), List.of(20, 21), 4, true),
            new Route(KernelBus.i2c(1), List.of(2, 3), 0, true),
            new Route(KernelBus.i2c(1), List.of(44, 45), 2, false));

    private static final List<Route> RP1 = List.of(
            new Route(KernelBus.spi(0), List.of(10, 11), 0, true),
            new Route(KernelBus.spi(1), List.of(20, 21), 0, true),
            new Route(KernelBus.i2c(1), List.of(2, 3), 3, true),
            new Route(KernelBus.i2c(1), List.of(10, 11), 3, false));

    private final Machine machine;
    private final PinFunctions functions;

    BusPins(Machine machine, PinFunctions functions) {
        this.machine = machine;
        this.functions = functions;
    }

    /** Throws if the bus's controller no longer reaches its pins. */
    void require(KernelBus bus) {
        List<Route> routes = routes().filter(route -> route.bus().equals(bus)).toList();
        if (!routes.isEmpty() && routes.stream().noneMatch(this::isConnected)) {
            Route usual = routes.get(0);
            throw new HardwareException(bus + " has lost its pins, GPIO "
                    + usual.gpios().get(0) + " and " + usual.gpios().get(1)
                    + ", to a program that used them as plain GPIO, so nothing would be sent; " + remedy(usual));
        }
    }

    /** A sentence for each bus that claiming these pins will cut off. */
    List<String> warningsOfClaim(int pins) {
        return routes().filter(route -> route.gpios().stream().anyMatch(gpio -> ((1L << gpio) & pins) != 0))
                .filter(this::isConnected)
                .map(route -> "this takes pins from " + route.bus()
                        + ", which will not work afterwards; to use it again, " + remedy(route))
                .toList();
    }

    private String remedy(Route route) {
        return functions.isLive() ? "reboot, or run: " + route.pinctrl() : "reboot";
    }

    private boolean isConnected(Route route) {
        return route.gpios().stream().allMatch(gpio -> functions.isAlternate(gpio, route.function()));
    }

    /** The kernel holds the pins of a bus that it bit-bangs, so those cannot be taken. */
    private Stream<Route> routes() {

        return (machine.isPi5() ? RP1 : BCM)
                .stream()
                        .filter(route -> route.usual() || functions.isLive())
                        .filter(route -> machine.read(route.bus().property("compatible"))
                                .filter(driver -> !driver.contains("-gpio"))
                                .isPresent());
    }
}

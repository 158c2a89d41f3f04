/** The virtual bench: simulated chips and glass, for testing your own code. */
@SuppressWarnings({"module"})
module bareglass.sim {
    requires transitive bareglass.boards;
    requires org.slf4j;

    exports dev.bareglass.sim;
    exports dev.bareglass.sim.internal to
            bareglass.stage,
            bareglass.rig,
            bareglass.service,
            bareglass.cli;
    exports dev.bareglass.sim.internal.capture to
            bareglass.cli;
    exports dev.bareglass.sim.internal.measure to
            bareglass.stage,
            bareglass.rig;
    exports dev.bareglass.sim.internal.glass to
            bareglass.stage,
            bareglass.rig,
            bareglass.service;
    exports dev.bareglass.sim.internal.picture to
            bareglass.stage,
            bareglass.service;
}

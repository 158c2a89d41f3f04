/** The pin finder, the sweep, the doctor and the self-test. */
@SuppressWarnings({"module"})
module bareglass.rig {
    requires bareglass.stage;

    exports dev.bareglass.rig.backpack to
            bareglass.cli;
    exports dev.bareglass.rig.doctor to
            bareglass.cli;
    exports dev.bareglass.rig.hardware to
            bareglass.cli;
    exports dev.bareglass.rig.probe to
            bareglass.cli;
    exports dev.bareglass.rig.selftest to
            bareglass.cli;
    exports dev.bareglass.rig.sweep to
            bareglass.cli;
}

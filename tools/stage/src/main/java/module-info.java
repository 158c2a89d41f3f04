/** Where a run takes place, and its report. */
@SuppressWarnings({"module"})
module bareglass.stage {
    requires transitive bareglass.sim;
    requires com.google.gson;
    requires java.desktop;

    exports dev.bareglass.stage to
            bareglass.rig,
            bareglass.service,
            bareglass.cli;
    exports dev.bareglass.stage.image to
            bareglass.service,
            bareglass.cli;
    exports dev.bareglass.stage.settings to
            bareglass.service,
            bareglass.cli;
    exports dev.bareglass.stage.io to
            bareglass.rig,
            bareglass.service,
            bareglass.cli;
}

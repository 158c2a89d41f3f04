/** Board files: checked, and opened as displays. */
@SuppressWarnings({"module", "requires-automatic"})
module bareglass.boards {
    requires transitive bareglass.firmware;
    requires org.tomlj;

    exports dev.bareglass.boards;
    exports dev.bareglass.boards.description to
            bareglass.sim,
            bareglass.stage,
            bareglass.rig,
            bareglass.service,
            bareglass.cli;
    exports dev.bareglass.boards.internal to
            bareglass.sim,
            bareglass.stage,
            bareglass.rig,
            bareglass.service,
            bareglass.cli;
    exports dev.bareglass.boards.internal.assembly to
            bareglass.cli;
    exports dev.bareglass.boards.internal.circuit to
            bareglass.rig,
            bareglass.cli;
    exports dev.bareglass.boards.internal.hookup to
            bareglass.cli;
    exports dev.bareglass.boards.internal.text to
            bareglass.sim,
            bareglass.stage,
            bareglass.rig,
            bareglass.service,
            bareglass.cli;
    exports dev.bareglass.boards.internal.toml to
            bareglass.rig,
            bareglass.service,
            bareglass.cli;
}

/** The displays that a program talks to. */
@SuppressWarnings({"module"})
module bareglass.firmware {
    requires transitive bareglass.hal;
    requires org.slf4j;

    exports dev.bareglass.firmware;
    exports dev.bareglass.firmware.internal.characters to
            bareglass.boards,
            bareglass.stage,
            bareglass.service,
            bareglass.cli;
    exports dev.bareglass.firmware.internal.display to
            bareglass.boards;
    exports dev.bareglass.firmware.internal.dpi to
            bareglass.boards,
            bareglass.rig;
    exports dev.bareglass.firmware.internal.font to
            bareglass.boards;
    exports dev.bareglass.firmware.internal.hardware.chain to
            bareglass.boards;
    exports dev.bareglass.firmware.internal.hardware.controller to
            bareglass.boards;
    exports dev.bareglass.firmware.internal.hardware.direct to
            bareglass.boards;
    exports dev.bareglass.firmware.internal.hardware.drivers to
            bareglass.boards;
    exports dev.bareglass.firmware.internal.hardware.module to
            bareglass.boards;
    exports dev.bareglass.firmware.internal.hardware.module.bus to
            bareglass.boards;
    exports dev.bareglass.firmware.internal.hardware.timeshare to
            bareglass.boards;
    exports dev.bareglass.firmware.internal.keys to
            bareglass.boards,
            bareglass.service;
    exports dev.bareglass.firmware.internal.menu to
            bareglass.service;
    exports dev.bareglass.firmware.internal.marks to
            bareglass.boards;
    exports dev.bareglass.firmware.internal.player to
            bareglass.boards;
    exports dev.bareglass.firmware.internal.port to
            bareglass.boards;
    exports dev.bareglass.firmware.internal.scheme to
            bareglass.boards;
    exports dev.bareglass.firmware.internal.segments to
            bareglass.boards,
            bareglass.rig,
            bareglass.cli;
    exports dev.bareglass.firmware.internal.waveform to
            bareglass.boards;
}

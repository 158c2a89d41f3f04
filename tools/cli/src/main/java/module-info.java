/** The bareglass command. */
module bareglass.cli {
    requires bareglass.rig;
    requires bareglass.service;
    requires bareglass.stage;
    requires info.picocli;
    requires org.slf4j;

    opens dev.bareglass.cli to
            info.picocli;
    opens dev.bareglass.cli.command to
            info.picocli;
    opens dev.bareglass.cli.io to
            info.picocli;
    opens dev.bareglass.cli.run to
            info.picocli;
}

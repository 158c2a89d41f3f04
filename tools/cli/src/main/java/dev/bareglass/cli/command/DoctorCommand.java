package dev.bareglass.cli.command;

import dev.bareglass.boards.Board;
import dev.bareglass.cli.io.Table;
import dev.bareglass.cli.run.BoardOptions;
import dev.bareglass.cli.syntax.Command;
import dev.bareglass.cli.syntax.Syntax;
import dev.bareglass.hal.internal.SystemClock;
import dev.bareglass.hal.internal.linux.LinuxBackend;
import dev.bareglass.hal.internal.linux.Machine;
import dev.bareglass.rig.doctor.Demand;
import dev.bareglass.rig.doctor.Examination;
import dev.bareglass.rig.doctor.Finding;
import dev.bareglass.rig.doctor.WakeUpProbe;
import dev.bareglass.stage.io.Console;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** {@code bareglass doctor}. */
public final class DoctorCommand implements Command {

    private final Console console;
    private final BoardOptions boardOptions = new BoardOptions();
    private boolean json;

    public DoctorCommand(Console console) {
        this.console = console;
    }

    @Override
    public Syntax syntax() {
        return new Syntax("Check that this machine can drive a board.")
                .with(boardOptions)
                .flag("--json", "Print the findings as JSON.", on -> json = on);
    }

    @Override
    public int run() {
        List<Finding> findings = examine(boardOptions.load(console), boardOptions.piBackendName());
        if (json) {
            console.printJson(
                    Map.of("findings", findings.stream().map(Finding::keys).toList()));
        } else {
            console.print(Table.of(findings.stream()
                    .flatMap(finding -> Stream.of(
                                    List.of(finding.verdict().name(), finding.check(), finding.detail()),
                                    List.of("", "", "-> " + finding.remedy()))
                            .limit(finding.remedy().isEmpty() ? 1 : 2))
                    .toList()));
        }
        return findings.stream().anyMatch(Finding::failed) ? 1 : 0;
    }

    static List<Finding> examine(Board board, String backend) {
        return new Examination(Machine.THIS, Demand.of(board))
                .findings(
                        backend,
                        () -> BoardOptions.named(backend),
                        WakeUpProbe.run(new SystemClock(LinuxBackend.PLAYER_PRIORITY)));
    }
}

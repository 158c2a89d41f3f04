package dev.bareglass.cli.command;

import dev.bareglass.boards.Board;
import dev.bareglass.boards.InputException;
import dev.bareglass.cli.io.Version;
import dev.bareglass.cli.run.BoardOptions;
import dev.bareglass.cli.run.PlayerOptions;
import dev.bareglass.cli.syntax.Command;
import dev.bareglass.cli.syntax.Form;
import dev.bareglass.cli.syntax.Syntax;
import dev.bareglass.hal.internal.linux.Machine;
import dev.bareglass.rig.doctor.Finding;
import dev.bareglass.rig.selftest.BugReport;
import dev.bareglass.rig.selftest.Practice;
import dev.bareglass.rig.selftest.SelfTest;
import dev.bareglass.rig.selftest.Subject;
import dev.bareglass.stage.io.Console;
import dev.bareglass.stage.io.WholeFile;
import dev.bareglass.stage.io.Wrap;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** {@code bareglass selftest}. */
public final class SelfTestCommand implements Command {
    private static final int CHECK_COLUMNS = 14;

    private final Console console;
    private final BoardOptions boardOptions = new BoardOptions();
    private final PlayerOptions playerOptions = new PlayerOptions();
    private final List<String> faults = new ArrayList<>();
    private @Nullable Path report;
    private @Nullable Path vcd;
    private boolean json;

    public SelfTestCommand(Console console) {
        this.console = console;
    }

    @Override
    public Syntax syntax() {
        return new Syntax("Prove the wiring and the drive by watching the Pi's own pins.")
                .with(boardOptions)
                .option(
                        "--report FILE",
                        "Write what a bug report needs, with nothing personal in it.",
                        Form.PATH,
                        given -> report = given)
                .option(
                        "--practice FAULT",
                        "Plant a fault in the mock; repeatable: " + String.join(", ", Practice.FORMS) + ".",
                        Form.suggesting(() -> Practice.FORMS),
                        faults::add)
                .option("--vcd FILE", "Write what was seen on the pins.", Form.PATH, given -> vcd = given)
                .with(playerOptions)
                .flag("--json", "Print only the findings and figures, as JSON.", on -> json = on);
    }

    @Override
    public int run() {
        // Nobody on a Pi must take the mock's pass for their own.
        if (faults.isEmpty()
                && Machine.THIS.read("proc/device-tree/model").orElse("").startsWith("Raspberry Pi")) {
            boardOptions.preferRealPins();
        }
        if (!faults.isEmpty() && !boardOptions.isMock()) {
            throw new InputException("--practice plants its fault in the mock; leave --backend out");
        }
        Board board = boardOptions.load(console);
        Practice practice = new Practice(board, faults);
        playerOptions.apply();
        try (WholeFile bugReport = report == null ? null : WholeFile.ofKind(".json", report);
                WholeFile trace = vcd == null ? null : WholeFile.ofKind(".vcd", vcd)) {
            SelfTest.Result result;
            try {
                result = test(board, practice, Optional.ofNullable(trace));
            } catch (UncheckedIOException e) {
                throw trace == null ? e : trace.failed(Objects.requireNonNull(e.getCause()));
            }
            if (bugReport != null) {
                bugReport.keep(
                        BugReport.of(Machine.THIS, board, boardOptions.backendName(), Version.withLibraries(), result)
                                .getBytes(StandardCharsets.UTF_8));
            }
            print(board, result);
            return result.verdict() == SelfTest.Verdict.PASS ? 0 : Command.FAULT;
        }
    }

    private SelfTest.Result test(Board board, Practice practice, Optional<WholeFile> trace) {
        if (!json) {
            console.print(
                    "Testing " + board.name() + (boardOptions.isMock() ? " on the mock" : "") + ", for up to 30 s.\n");
        }
        List<Finding> machine = boardOptions.isMock()
                ? List.of(Finding.ok("doctor", "the mock needs nothing of this machine"))
                : DoctorCommand.examine(board, boardOptions.piBackendName());
        List<WholeFile> begun = new ArrayList<>();
        SelfTest.Result result = new SelfTest(board, this::print, console::isStopped)
                .run(
                        machine,
                        () -> {
                            Subject subject = boardOptions.isMock()
                                    ? practice.subject(0)
                                    : Subject.of(board, boardOptions.realBackend(), boardOptions.pads());
                            trace.filter(file -> subject.recordVcd(file.writer()))
                                    .ifPresent(begun::add);
                            return subject;
                        },
                        SelfTest.PHASE);
        begun.forEach(WholeFile::keep);
        return result;
    }

    private void print(Finding finding) {
        if (json) {
            return;
        }
        String start = String.format("%-6s%-" + CHECK_COLUMNS + "s", finding.verdict(), finding.check());
        String indent = " ".repeat(start.length());
        console.print(Wrap.words(start, finding.detail(), indent)
                + (finding.remedy().isEmpty() ? "" : Wrap.words(indent + "-> ", finding.remedy(), indent + "   ")));
    }

    private void print(Board board, SelfTest.Result result) {
        if (json) {
            Map<String, Object> keys = BugReport.keys(board, result);
            keys.put("simulated", boardOptions.isMock());
            console.printJson(keys);
        } else {
            console.print(Wrap.words(
                    result.verdict() + (boardOptions.isMock() ? ", simulated: " : ": "),
                    result.sentence() + ".",
                    "  "));
        }
    }
}

package dev.bareglass.cli.command;

import dev.bareglass.stage.io.Console;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Parameters;

/** Makes the package's man page and shell completion from the commands themselves, so that they cannot go stale. */
@Command(name = "manual", hidden = true)
public final class ManualCommand implements Callable<Integer> {
    private final Console console;
    private final Supplier<CommandLine> commands;

    @Parameters(paramLabel = "man|bash")
    private String form = "man";

    public ManualCommand(Console console, Supplier<CommandLine> commands) {
        this.console = console;
        this.commands = commands;
    }

    @Override
    public Integer call() {
        console.print(form.equals("bash") ? AutoComplete.bash("bareglass", commands.get()) : manPage(commands.get()));
        return 0;
    }

    private static String manPage(CommandLine top) {
        StringBuilder page = new StringBuilder("""
                .TH BAREGLASS 1
                .SH NAME
                bareglass \\- LCD firmware for the Raspberry Pi
                .SH SYNOPSIS
                .B bareglass
                .I COMMAND
                [options]
                .SH COMMANDS
                """);
        top.getSubcommands().values().stream()
                .map(CommandLine::getCommandSpec)
                .filter(command -> !command.usageMessage().hidden())
                .forEach(command -> section(page, command));
        return page.append("""
                .SH EXIT STATUS
                0 done, 1 a fault in the run, 2 bad input.
                .SH FILES
                .TP
                /etc/bareglass/board.toml, /etc/bareglass/service.conf
                The board and the settings of bareglass.service.
                .TP
                /usr/share/bareglass/examples, /usr/share/doc/bareglass
                Board files to start from, and the manual.
                """).toString();
    }

    private static void section(StringBuilder page, CommandSpec command) {
        page.append(".SS ")
                .append(command.name())
                .append('\n')
                .append(roff(String.join(" ", command.usageMessage().description())));
        for (ArgSpec argument : command.args()) {
            String name = argument instanceof OptionSpec option ? option.longestName() + " " : "";
            if (!argument.inherited() && !name.matches("--(help|version) ")) {
                page.append(".TP\n")
                        .append(roff(name + (argument.arity().max() > 0 ? argument.paramLabel() : "")))
                        .append(roff(String.join(" ", argument.description())));
            }
        }
    }

    private static String roff(String line) {
        return "\\&" + line.strip().replace("\\", "\\e").replace("-", "\\-") + "\n";
    }
}

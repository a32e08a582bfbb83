package org.testcover.cli;

import java.io.File;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.testcover.formats.render.Page;
import org.testcover.formats.text.Format;
import org.testcover.formats.text.Spelling;
import org.testcover.solver.reduce.ReductionKind;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Help;
import picocli.CommandLine.MissingParameterException;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.OverwrittenOptionException;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** Hands the commands and options to picocli, for parsing, help and completion. Annotations would slow the start. */
final class Syntax {
    private static final int WIDTH = 100;
    private static final int OPTION_COLUMN = 26;

    private Syntax() {}

    static Arguments parse(Command command, List<String> words) {
        ParseResult parsed;
        try {
            parsed = new CommandLine(spec(command, false)).parseArgs(words.toArray(new String[0]));
        } catch (ParameterException e) {
            throw reworded(command, e);
        }
        Map<Option, List<String>> options = new EnumMap<>(Option.class);
        for (Option option : command.options()) {
            OptionSpec matched = parsed.matchedOption(option.flag);
            if (matched != null) {
                options.put(option, option.takesValue() ? matched.originalStringValues() : List.of());
            }
        }
        List<String> operands =
                parsed.hasMatchedPositional(0) ? parsed.matchedPositional(0).originalStringValues() : List.of();
        return new Arguments(options, operands);
    }

    static String help() {
        return new CommandLine(root()).getUsageMessage(Help.Ansi.OFF);
    }

    static String help(Command command) {
        return new CommandLine(spec(command, false)).getUsageMessage(Help.Ansi.OFF);
    }

    static String completionScript() {
        return AutoComplete.bash("tcover", new CommandLine(root()));
    }

    static List<String> commandNames() {
        return Arrays.stream(Command.values()).map(Command::toString).toList();
    }

    static List<String> reductionNames() {
        return Arrays.stream(ReductionKind.values()).map(ReductionKind::command).toList();
    }

    private static CommandSpec root() {
        CommandSpec root = described("tcover COMMAND [OPTIONS]", "Finds the fewest tests that tell all items apart.")
                .name("tcover")
                .addOption(spec(Option.HELP))
                .addOption(spec(Option.VERSION));
        for (Command command : Command.values()) {
            root.addSubcommand(command.toString(), spec(command, true));
        }
        root.usageMessage()
                .commandListHeading("%nCommands:%n")
                .footer(
                        "%nExamples:",
                        "  " + String.join("%n  ", Command.SOLVE.examples),
                        "%nExit codes: 0 answered, 1 errors in the input, 2 wrong usage, 3 internal fault.",
                        "`tcover COMMAND --help` shows a command's options.");
        return root;
    }

    private static CommandSpec spec(Command command, boolean forCompletion) {
        String needed = command == Command.VERIFY ? " --cover A,B,C" : "";
        String synopsis = ("tcover " + command + " " + command.operands).strip() + needed + " [OPTIONS]";
        CommandSpec spec = described(synopsis, command.summary).name(command.toString());
        spec.parser().expandAtFiles(false);
        for (Option option : command.options()) {
            spec.addOption(spec(option));
        }
        boolean offersReductions = forCompletion && command == Command.REDUCE;
        if (offersReductions) {
            spec.addPositional(PositionalParamSpec.builder()
                    .index("0")
                    .paramLabel("REDUCTION")
                    .completionCandidates(reductionNames())
                    .build());
        }
        spec.addPositional(PositionalParamSpec.builder()
                .index(offersReductions ? "1..*" : "0..*")
                .paramLabel("FILE")
                .type(forCompletion ? File[].class : String[].class)
                .hidden(!forCompletion)
                .build());
        spec.usageMessage().footer(footer(command));
        return spec;
    }

    private static String[] footer(Command command) {
        List<String> lines = new ArrayList<>();
        if (command == Command.REDUCE) {
            lines.add("%nREDUCTION is one of " + String.join(", ", reductionNames()) + ".");
        }
        if (command.readsTables()) {
            lines.add("%nFILE is a .tcover file, a table, a graph or a set system; - reads standard input.");
            lines.add("Formats: " + String.join(", ", Format.names()) + ".");
        }
        lines.add("%nExamples:");
        lines.add("  " + String.join("%n  ", command.examples));
        return lines.toArray(new String[0]);
    }

    private static CommandSpec described(String synopsis, String summary) {
        CommandSpec spec = CommandSpec.create();
        spec.usageMessage()
                .width(WIDTH)
                .longOptionsMaxWidth(OPTION_COLUMN)
                .sortOptions(false)
                .customSynopsis(synopsis)
                .description(summary)
                .optionListHeading("%nOptions:%n");
        return spec;
    }

    private static OptionSpec spec(Option option) {
        String[] names = option.letter.equals(option.flag)
                ? new String[] {option.flag}
                : new String[] {option.letter, option.flag};
        OptionSpec.Builder builder = OptionSpec.builder(names).description(option.description);
        if (!option.takesValue()) {
            return builder.type(boolean.class).arity("0").build();
        }
        List<String> choices = option == Option.FORMAT ? Format.names() : option.choices();
        if (!choices.isEmpty()) {
            builder.completionCandidates(choices);
        }
        return builder.type(option.isList() ? String[].class : option.namesFile() ? File.class : String.class)
                .arity("1")
                .paramLabel(option.label)
                .hideParamSyntax(true)
                .build();
    }

    private static UsageException reworded(Command command, ParameterException e) {
        if (e instanceof UnmatchedArgumentException unmatched) {
            String flag = unmatched.getUnmatched().get(0).split("=", 2)[0];
            List<String> flags =
                    command.options().stream().map(Option::toString).toList();
            String hint = Spelling.closest(flag, flags)
                    .or(() -> flags.stream().filter(f -> f.startsWith(flag)).findFirst())
                    .map(near -> "did you mean " + near + "?")
                    .orElse("");
            return new UsageException(command + " has no option " + Page.name(flag), hint);
        }
        if (e instanceof MissingParameterException missing
                && missing.getMissing().get(0) instanceof OptionSpec option) {
            return new UsageException(option.longestName() + " needs a value: " + option.paramLabel());
        }
        if (e instanceof OverwrittenOptionException twice && twice.getOverwritten() instanceof OptionSpec option) {
            return new UsageException(option.longestName() + " is given twice");
        }
        return new UsageException(String.valueOf(e.getMessage()));
    }
}

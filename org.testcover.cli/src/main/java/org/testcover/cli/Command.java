package org.testcover.cli;

import static org.testcover.cli.Option.ANY_FILE;
import static org.testcover.cli.Option.ONLY_TABLES;
import static org.testcover.cli.Option.RULES;
import static org.testcover.cli.Option.SEARCH;
import static org.testcover.cli.Option.SOURCE;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Every command: what it takes, what its help says and what runs it. */
enum Command {
    SOLVE(
            "FILE",
            "Find the cheapest tests that tell all items apart, and prove it.",
            "tcover solve triage.tcover",
            "tcover solve animals.csv --class type --all",
            "tcover solve markers.vcf.gz --redundancy 2 --panel panel.vcf --report panel.html",
            "tcover solve network.edges --as identifying-code"),
    CHECK("FILE...", "Report errors and warnings, as FILE:LINE:COLUMN: severity: message.", "tcover check *.tcover"),
    VERIFY(
            "FILE",
            "Say whether some tests are a cover, and which pairs they miss.",
            "tcover verify triage.tcover --cover fever,sneezing"),
    DECIDE(
            "FILE",
            "Say whether a cover of a given size exists; by default, answer the file's questions.",
            "tcover decide puzzle.tcover",
            "tcover decide animals.csv --bound n-k -k 5 --explain",
            "tcover decide network.col --as independent-set -k 11"),
    REDUCE(
            "REDUCTION FILE",
            "Write a reduction as a .tcover file or as Java.",
            "tcover reduce independent-set network.col -k 11 -o hard.tcover",
            "tcover reduce set-cover shifts.hgr --to java",
            "tcover reduce pairs triage.tcover"),
    GENERATE("FILE", "Write every reduction that a .tcover file declares.", "tcover generate hard.tcover -o out"),
    CONVERT(
            "FILE",
            "Write an instance in another format.",
            "tcover convert animals.csv --class type --to tcover",
            "tcover convert triage.tcover --to lp -o triage.lp"),
    KEY(
            "FILE",
            "Print a step-by-step identification key.",
            "tcover key animals.csv",
            "tcover key animals.csv --to dot | dot -Tsvg > key.svg"),
    FORMAT("FILE...", "Lay out .tcover files in place.", "tcover format *.tcover", "tcover format --check *.tcover"),
    IDE("[FILE...]", "Start the Eclipse workbench.", "tcover ide triage.tcover"),
    LSP("", "Start the language server on standard input and output.", "tcover lsp"),
    COMPLETION("", "Print the completion script for bash and zsh.", "source <(tcover completion)");

    /** What follows the command's word, as the help shows it. */
    final String operands;

    final String summary;
    final List<String> examples;

    Command(String operands, String summary, String... examples) {
        this.operands = operands;
        this.summary = summary;
        this.examples = List.of(examples);
    }

    static @Nullable Command named(String word) {
        for (Command command : values()) {
            if (command.toString().equals(word)) {
                return command;
            }
        }
        return null;
    }

    int fewestOperands() {
        return this == REDUCE ? 2 : operands.startsWith("FILE") ? 1 : 0;
    }

    int mostOperands() {
        return operands.contains("...") ? Integer.MAX_VALUE : fewestOperands();
    }

    /** In the order of the help. */
    List<Option> options() {
        List<List<Option>> groups =
                switch (this) {
                    case SOLVE ->
                        List.of(
                                List.of(Option.JSON, Option.ALL, Option.ALTERNATIVES, Option.BUDGET),
                                List.of(Option.REPORT, Option.PANEL),
                                SEARCH,
                                RULES,
                                SOURCE);
                    case CHECK -> List.of(List.of(Option.JSON, Option.STRICT));
                    case VERIFY -> List.of(List.of(Option.COVER, Option.JSON), RULES, SOURCE);
                    case DECIDE ->
                        List.of(List.of(Option.BOUND, Option.K, Option.EXPLAIN, Option.JSON), SEARCH, RULES, SOURCE);
                    case REDUCE ->
                        List.of(List.of(
                                Option.K, Option.COMPLEMENT, Option.TO_LANGUAGE, Option.OUTPUT, Option.INSTANCE));
                    case GENERATE -> List.of(List.of(Option.FOLDER, Option.TO_LANGUAGE, Option.ENCODING));
                    case CONVERT -> List.of(List.of(Option.TO_FORMAT, Option.OUTPUT), RULES, SOURCE);
                    case KEY ->
                        List.of(
                                List.of(Option.TO_KEY, Option.JSON, Option.DOT, Option.OUTPUT, Option.TIME_LIMIT),
                                List.of(Option.FORBID, Option.COSTS, Option.STRICT),
                                SOURCE);
                    case FORMAT -> List.of(List.of(Option.CHECK, Option.ENCODING));
                    case LSP -> List.of(List.of(Option.STDIO));
                    case IDE, COMPLETION -> List.of();
                };
        List<Option> options = new ArrayList<>();
        for (List<Option> group : groups) {
            options.addAll(group);
        }
        if (readsTables()) {
            options.addAll(ONLY_TABLES);
            options.addAll(ANY_FILE);
        }
        options.add(Option.HELP);
        return options;
    }

    boolean readsTables() {
        return fewestOperands() > 0 && this != GENERATE && this != FORMAT;
    }

    /** Returns the exit code. */
    int run(Arguments arguments, Console console) throws IOException {
        return switch (this) {
            case SOLVE -> SolveCommand.run(arguments, console);
            case CHECK -> CheckCommand.run(arguments, console);
            case VERIFY -> VerifyCommand.run(arguments, console);
            case DECIDE -> DecideCommand.run(arguments, console);
            case REDUCE -> ReduceCommand.run(arguments, console);
            case GENERATE -> GenerateCommand.run(arguments, console);
            case CONVERT -> ConvertCommand.run(arguments, console);
            case KEY -> KeyCommand.run(arguments, console);
            case FORMAT -> FormatCommand.run(arguments, console);
            case IDE -> EditorCommands.workbench(arguments, console);
            case LSP -> EditorCommands.languageServer(console);
            case COMPLETION -> {
                console.print(Syntax.completionScript());
                yield Exit.ANSWERED;
            }
        };
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}

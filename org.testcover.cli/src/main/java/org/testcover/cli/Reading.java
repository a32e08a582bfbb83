package org.testcover.cli;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.testcover.dsl.run.Adjustments;
import org.testcover.dsl.run.Input;
import org.testcover.dsl.run.Problem;
import org.testcover.dsl.run.ReduceRequest;
import org.testcover.formats.output.OutputFile;
import org.testcover.formats.table.TableOptions;
import org.testcover.formats.text.Format;
import org.testcover.formats.text.Parsed;
import org.testcover.formats.text.Source;
import org.testcover.formats.text.Spelling;
import org.testcover.formats.text.Words;
import org.testcover.solver.reduce.ReductionKind;

/** A command's FILE, read as its options say, with the diagnostics told. */
final class Reading {
    private static final String STANDARD_STREAM = "-";
    private static final int MOST_REDUNDANCY = 1_000_000;

    final Input input;
    private final Arguments arguments;
    private final Console console;
    private final Adjustments adjustments;
    private final @Nullable ReductionKind kind;

    /** The input's errors have been told; all that is left is the exit code. */
    static final class Failed extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    /** Reads for the reduction that {@code --as} names, if any. */
    Reading(Arguments arguments, Console console) {
        this(arguments, console, asked(arguments));
    }

    Reading(Arguments arguments, Console console, @Nullable ReductionKind kind) {
        this.arguments = arguments;
        this.console = console;
        this.kind = kind;
        if (arguments.has(Option.COMPLEMENT) && (kind == null || !kind.takesGraph())) {
            throw new UsageException("--complement applies only to a problem on a graph, such as independent-set");
        }
        adjustments = adjustments(arguments, console);
        TableOptions options = tableOptions(arguments);
        Source source = source(arguments.file(), console);
        for (Option option : Option.ONLY_TABLES) {
            if (arguments.has(option) && Input.kindOf(source, options, kind) != Format.Kind.TABLE) {
                throw new UsageException(
                        option + " applies only to a table, and " + source.name() + " is not read as one",
                        "in a .tcover file, such options follow `from \"...\"`; `--format` names a table's format");
            }
        }
        input = Input.read(source, options, kind);
        console.tell(input.diagnostics());
        if (input.hasErrors()) {
            throw new Failed();
        }
    }

    static Source source(String name, Console console) {
        return name.equals(STANDARD_STREAM) ? Source.of("stdin", console.in) : Source.of(Arguments.path(name), name);
    }

    static TableOptions tableOptions(Arguments arguments) {
        arguments.atMostOneOf(Option.ID, Option.NO_ID);
        String format = arguments.text(Option.FORMAT);
        if (format != null && Format.named(format).isEmpty()) {
            String message = "--format names the input's format, one of " + String.join(", ", Format.names());
            String hint = Spelling.didYouMean(format, Format.names(), "the output is chosen with --json or --to");
            throw new UsageException(message + "; not " + Words.show(format), hint);
        }
        TableOptions options = TableOptions.DEFAULTS
                .withId(arguments.text(Option.ID))
                .withClassColumn(arguments.text(Option.CLASS))
                .withIgnored(arguments.list(Option.IGNORE))
                .withTransposed(arguments.has(Option.TRANSPOSE))
                .withSheet(arguments.text(Option.SHEET))
                .withFormat(format)
                .withEncoding(arguments.text(Option.ENCODING));
        if (arguments.has(Option.MISSING)) {
            List<String> marks = arguments.list(Option.MISSING);
            options = options.withMissing(marks.isEmpty() ? List.of("") : marks);
        }
        return arguments.has(Option.NO_ID) ? options.withoutId() : options;
    }

    static Adjustments adjustments(Arguments arguments, Console console) {
        String costs = arguments.text(Option.COSTS);
        if (STANDARD_STREAM.equals(costs) && arguments.file().equals(STANDARD_STREAM)) {
            throw new UsageException("FILE and --costs cannot both be standard input");
        }
        return new Adjustments(
                arguments.integer(Option.REDUNDANCY, 1, MOST_REDUNDANCY),
                arguments.list(Option.REQUIRE),
                arguments.list(Option.FORBID),
                costs == null ? null : source(costs, console),
                arguments.has(Option.STRICT));
    }

    /** Every instance of the file, unless an option picks one. */
    List<Problem> problems() {
        if (kind != null || arguments.has(Option.INSTANCE) || input.problems().isEmpty()) {
            return List.of(problem());
        }
        List<Problem> problems = new ArrayList<>();
        for (Problem problem : input.problems()) {
            problems.add(adjusted(problem));
        }
        return problems;
    }

    /** The instance that the options pick, or the file's only one. */
    Problem problem() {
        if (kind == null) {
            return adjusted(input.problem(arguments.text(Option.INSTANCE)));
        }
        return adjusted(input.reduced(request(kind)));
    }

    ReduceRequest request(ReductionKind reduction) {
        // Beside --bound, k belongs to that question and not to the source's.
        Integer k = arguments.has(Option.BOUND) ? null : arguments.integer(Option.K, 0, Integer.MAX_VALUE);
        return new ReduceRequest(reduction, arguments.text(Option.INSTANCE), k, arguments.has(Option.COMPLEMENT));
    }

    /** What no output may replace. */
    List<Path> files() {
        List<Path> files = new ArrayList<>(input.files());
        if (adjustments.costs() != null) {
            adjustments.costs().path().ifPresent(files::add);
        }
        if (arguments.file().equals(STANDARD_STREAM)) {
            files.add(Path.of("/dev/stdin"));
        }
        return files;
    }

    /** The file that an option names, checked now so that no work is lost; null if there is none. */
    @Nullable
    OutputFile output(Option option) {
        String name = arguments.text(option);
        if (name == null || (option == Option.OUTPUT && name.equals(STANDARD_STREAM))) {
            return null;
        }
        if (name.equals(STANDARD_STREAM)) {
            throw new UsageException(option + " needs a file, since the result goes to standard output");
        }
        try {
            return OutputFile.at(Arguments.path(name), files());
        } catch (IOException e) {
            throw new UsageException(String.valueOf(e.getMessage()));
        }
    }

    /** Writes to the file, or without one to standard output. */
    void deliver(@Nullable OutputFile file, OutputFile.Content<Writer> content) throws IOException {
        if (file == null) {
            console.print(content);
        } else {
            file.writeText(content);
            console.tell("wrote " + file.path());
        }
    }

    /** Tells how a problem was read, for a command whose result has no room for that. */
    void tellNotes(List<String> notes) {
        for (String note : notes) {
            console.tell(input.name() + ": " + note);
        }
    }

    private Problem adjusted(Problem problem) {
        Parsed<Problem> adjusted = problem.adjusted(adjustments);
        console.tell(adjusted.warnings());
        return adjusted.value();
    }

    private static @Nullable ReductionKind asked(Arguments arguments) {
        String name = arguments.choice(Option.AS);
        return name == null ? null : ReductionKind.named(name).orElseThrow();
    }
}

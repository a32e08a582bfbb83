package org.testcover.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.testcover.formats.text.InputException;
import org.testcover.formats.text.Spelling;
import org.testcover.formats.text.Words;

/** The {@code tcover} command: picks a command, runs it, and turns whatever goes wrong into a message and a code. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        if (args.length == 0 || Command.named(args[0]) != Command.LSP) {
            // Xtext's logging would be slow to set up, and would write among the results.
            System.setProperty("log4j.defaultInitOverride", "true");
        }
        // Java cannot tell whether standard error alone is a terminal, so the Unix launcher says.
        String told = System.getProperty("tcover.terminal");
        boolean terminal = told == null ? System.console() != null : Boolean.parseBoolean(told);
        OutputStream out = new FileOutputStream(FileDescriptor.out);
        Console console = new Console(System.in, out, System.err, terminal, new Interrupts(true));
        // Not a lambda, which the shared archive would lack and which would be slow to make.
        Thread.setDefaultUncaughtExceptionHandler(new Thread.UncaughtExceptionHandler() {
            @Override
            public void uncaughtException(Thread thread, Throwable fault) {
                tellFault(fault, console);
            }
        });
        System.exit(run(List.of(args), console));
    }

    /** Runs a command line inside this process, on the given streams, and returns its exit code. */
    public static int run(List<String> words, InputStream in, OutputStream out, OutputStream err) {
        return run(words, new Console(in, out, err, false, new Interrupts(false)));
    }

    static int run(List<String> words, Console console) {
        Command command = words.isEmpty() ? null : Command.named(words.get(0));
        try {
            return command == null
                    ? withoutCommand(words, console)
                    : run(command, words.subList(1, words.size()), console);
        } catch (UsageException e) {
            String help = "`tcover " + (command == null ? "" : command + " ") + "--help` shows the usage";
            console.tell("tcover: error: " + e.getMessage() + "\n  " + (e.hint.isEmpty() ? help : e.hint));
            return Exit.USAGE;
        } catch (Reading.Failed e) {
            return Exit.BAD_INPUT;
        } catch (InputException e) {
            console.tell(e.diagnostic().toString());
            return Exit.BAD_INPUT;
        } catch (IOException e) {
            return unwritten(e, console);
        } catch (UncheckedIOException e) {
            return unwritten(Objects.requireNonNull(e.getCause()), console);
        } catch (RuntimeException | Error fault) {
            tellFault(fault, console);
            return Exit.FAULT;
        }
    }

    private static int run(Command command, List<String> words, Console console) throws IOException {
        Arguments plain = PlainSyntax.parse(command, words);
        Arguments arguments = plain == null ? Syntax.parse(command, words) : plain;
        if (arguments.has(Option.HELP)) {
            console.print(Syntax.help(command));
            return Exit.ANSWERED;
        }
        List<String> operands = arguments.operands();
        if (operands.size() < command.fewestOperands()) {
            throw new UsageException(command + " needs " + command.operands.replace("...", ""));
        }
        if (operands.size() > command.mostOperands()) {
            String takes = command.operands.isEmpty() ? " takes no file" : " takes only " + command.operands;
            throw new UsageException(
                    command + takes + "; " + Words.show(operands.get(command.mostOperands())) + " is one too many");
        }
        return command.run(arguments, console);
    }

    private static int withoutCommand(List<String> words, Console console) throws IOException {
        if (words.isEmpty()) {
            console.tell(Syntax.help().stripTrailing());
            return Exit.USAGE;
        }
        String word = words.get(0);
        switch (word) {
            case "--version", "-V" -> console.print("tcover " + version() + "\n");
            case "--help", "-h", "help" -> {
                Command topic = words.size() > 1 ? Command.named(words.get(1)) : null;
                console.print(topic == null ? Syntax.help() : Syntax.help(topic));
            }
            default -> {
                String hint = word.startsWith("-")
                        ? "options follow the command, as in `tcover solve FILE --json`"
                        : word.contains(".")
                                ? "to solve that file, put `solve` before it"
                                : Spelling.didYouMean(word, Syntax.commandNames(), "");
                throw new UsageException("there is no command " + Words.show(word), hint);
            }
        }
        return Exit.ANSWERED;
    }

    private static String version() {
        return Objects.requireNonNullElse(Main.class.getPackage().getImplementationVersion(), "(not packaged)");
    }

    private static int unwritten(IOException e, Console console) {
        String message = String.valueOf(e.getMessage());
        if (message.endsWith("Broken pipe")) {
            return Exit.ANSWERED;
        }
        console.tell("tcover: error: " + message);
        return Exit.BAD_INPUT;
    }

    private static void tellFault(Throwable fault, Console console) {
        if (isOutOfMemory(fault)) {
            long mebibytes = Runtime.getRuntime().maxMemory() >> 20;
            console.tell("tcover: error: out of memory, with a limit of " + Words.number(mebibytes) + " MiB");
            console.tell("  raise it with TCOVER_JAVA_OPTS=-Xmx" + 2 * mebibytes + "m, or use fewer threads");
        } else {
            console.tell("tcover: internal fault: " + fault);
            console.tell("  this is a bug in tcover; for a bug report, TCOVER_DEBUG=1 shows where it happened");
        }
        if (System.getenv("TCOVER_DEBUG") != null) {
            console.trace(fault);
        }
    }

    private static boolean isOutOfMemory(@Nullable Throwable fault) {
        return fault != null && (fault instanceof OutOfMemoryError || isOutOfMemory(fault.getCause()));
    }
}

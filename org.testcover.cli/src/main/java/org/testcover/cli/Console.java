package org.testcover.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintStream;
import java.io.Writer;
import java.util.List;
import org.testcover.dsl.run.Result;
import org.testcover.formats.output.OutputFile.Content;
import org.testcover.formats.text.Diagnostic;
import org.testcover.formats.text.Words;

/** The three streams: results go to standard output, and all else to standard error. Both are UTF-8. */
final class Console {
    private static final int MOST_DIAGNOSTICS = 20;

    final InputStream in;
    final OutputStream rawOut;
    final Interrupts interrupts;
    /** Whether standard error is a terminal, where a line can be rewritten. */
    final boolean terminal;

    private final Writer out;
    private final PrintStream err;
    private int statusLength;
    private boolean hasResult;

    Console(InputStream in, OutputStream out, OutputStream err, boolean terminal, Interrupts interrupts) {
        this.in = in;
        this.rawOut = out;
        this.out = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
        this.err = new PrintStream(err, true, UTF_8);
        this.terminal = terminal;
        this.interrupts = interrupts;
    }

    void print(String text) throws IOException {
        try {
            out.write(text);
            out.flush();
        } catch (IOException e) {
            throw unwritable(e);
        }
    }

    void print(Content<Writer> content) throws IOException {
        try {
            content.writeTo(out);
            out.flush();
        } catch (IOException e) {
            throw unwritable(e);
        }
    }

    /** Prints a result as one line of JSON, or as text with an empty line between two. */
    void print(Result result, boolean json) throws IOException {
        print(json ? result.json() + "\n" : (hasResult ? "\n" : "") + result.text());
        hasResult = true;
    }

    /** Writes a line to standard error. */
    synchronized void tell(String line) {
        status("");
        err.print(line + "\n");
    }

    /** Tells the first few, errors before warnings. */
    void tell(List<Diagnostic> diagnostics) {
        int told = 0;
        for (boolean errors : new boolean[] {true, false}) {
            for (Diagnostic diagnostic : diagnostics) {
                if (diagnostic.isError() == errors && told++ < MOST_DIAGNOSTICS) {
                    tell(diagnostic.toString());
                }
            }
        }
        if (told > MOST_DIAGNOSTICS) {
            tell("... and " + Words.number(told - MOST_DIAGNOSTICS) + " more; `tcover check` lists them all");
        }
    }

    /** On a terminal, replaces the line that shows progress; an empty one removes it. */
    synchronized void status(String line) {
        if (terminal && (statusLength > 0 || !line.isEmpty())) {
            // Blanks, since not every console knows the escape sequence that clears a line.
            err.print("\r" + " ".repeat(statusLength) + "\r" + line);
            statusLength = line.length();
        }
    }

    void trace(Throwable fault) {
        fault.printStackTrace(err);
    }

    private static IOException unwritable(IOException cause) {
        return new IOException("cannot write to standard output: " + cause.getMessage(), cause);
    }
}

package org.testcover.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs every {@code console} block of the README and the docs, and compares what it prints, timings aside. A page's
 * commands run in order, on one core, beside a copy of {@code examples}.
 *
 * <p>{@code -Ddocs.rewrite=true} writes the real output into the pages, and {@code -Ddocs.page=NAME} picks one page.
 */
@DisabledOnOs(OS.WINDOWS)
class DocumentedCommandsTest {
    private static final Pattern BLOCK = Pattern.compile("(?ms)^( *)```console\n(.*?)^ *```$");
    private static final Pattern TIMING = Pattern.compile("\\d+\\.\\d+(?= s\\b)|(?<=\"seconds\":)[\\d.]+");
    private static final String PROMPT = "$ ";

    @TempDir
    Path folder;

    static Stream<String> pages() throws IOException {
        try (Stream<Path> docs = Files.walk(Processes.ROOT.resolve("docs"))) {
            return Stream.concat(Stream.of(Processes.ROOT.resolve("README.md")), docs.sorted())
                    .filter(page -> Files.isRegularFile(page) && page.toString().endsWith(".md"))
                    .map(page -> Processes.ROOT.relativize(page).toString())
                    .filter(page -> page.contains(System.getProperty("docs.page", "")))
                    .toList()
                    .stream();
        }
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("pages")
    void commandsPrintWhatThePageShows(String name) throws Exception {
        Path page = Processes.ROOT.resolve(name);
        copyExamples();
        Matcher block = BLOCK.matcher(Files.readString(page));
        StringBuilder rewritten = new StringBuilder();
        List<String> differences = new ArrayList<>();
        while (block.find()) {
            int indent = block.group(1).length();
            String shown = block.group(2).indent(-indent);
            String real = replay(shown);
            boolean same = masked(real).equals(masked(shown));
            if (!same) {
                differences.add("the page shows\n" + shown + "but it prints\n" + real);
            }
            String replacement = ("```console\n" + real + "```").indent(indent).replaceAll("(?m) +$", "");
            block.appendReplacement(
                    rewritten, Matcher.quoteReplacement(same ? block.group() : replacement.stripTrailing()));
        }
        if (Boolean.getBoolean("docs.rewrite")) {
            Files.writeString(page, block.appendTail(rewritten));
        } else {
            assertThat(differences)
                    .as("%s (-Ddocs.rewrite=true updates it)", name)
                    .isEmpty();
        }
    }

    @Test
    void onlyTimingsAreMasked() {
        assertThat(masked("5 tests (0.01 s) \"seconds\":0.012")).isEqualTo(masked("5 tests (1.20 s) \"seconds\":3"));
        assertThat(masked("cost 2.5 sets")).isNotEqualTo(masked("cost 2.6 sets"));
    }

    @Test
    void theReferenceNamesEveryCommandAndOption() throws IOException {
        String reference = Files.readString(Processes.ROOT.resolve("docs/commands.md"));
        for (Command command : Command.values()) {
            assertThat(reference).contains("tcover " + command);
        }
        for (Option option : Option.values()) {
            assertThat(reference).containsPattern(Pattern.quote(option.flag) + "[ `]");
        }
    }

    /** The block's commands, each followed by what it really prints. */
    private String replay(String block) throws IOException, InterruptedException {
        assertThat(block).as("a console block starts with a command").startsWith(PROMPT);
        StringBuilder real = new StringBuilder();
        List<String> lines = block.lines().toList();
        int exit = 0;
        for (int i = 0; i < lines.size(); i++) {
            if (!lines.get(i).startsWith(PROMPT)) {
                continue;
            }
            StringBuilder command = new StringBuilder(lines.get(i).substring(PROMPT.length()));
            while (lines.get(i).endsWith("\\")) {
                command.append('\n').append(lines.get(++i));
            }
            // The first statement sets $? for a command that shows the exit code of the one before.
            ProcessBuilder shell = Processes.shell(folder, "(exit " + exit + "); " + command);
            shell.environment().put("TCOVER_JAVA_OPTS", "-XX:ActiveProcessorCount=1");
            Run run = Processes.finish(shell.redirectErrorStream(true));
            exit = run.exit();
            assertThat(exit).as("%s\n%s", command, run.out()).isLessThan(Exit.FAULT);
            real.append(PROMPT).append(command).append('\n').append(run.out().indent(0));
        }
        return real.toString();
    }

    private static String masked(String text) {
        return TIMING.matcher(text)
                .replaceAll("#")
                .replaceAll("(?m)[ \t]+$", "")
                .stripTrailing();
    }

    private void copyExamples() throws IOException {
        try (Stream<Path> files = Files.walk(Processes.ROOT.resolve("examples"))) {
            for (Path file : files.toList()) {
                Files.copy(file, folder.resolve(Processes.ROOT.relativize(file)));
            }
        }
    }
}

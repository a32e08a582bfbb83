package org.testcover.product;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.testcover.product.assembly.Folders;

/** The command line and the workbench, unpacked far from the checkout and started through links. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "runs the Unix launchers")
class InstalledTest {
    private static final String EIGHT = """
            items 1..8
            test first = {1}
            test low = {1..4}
            test odd = {1, 3, 5, 7}
            test pair = {1, 2, 5, 6}
            """;

    @TempDir
    static Path scratch;

    private static Path home;
    private static Path link;

    @TempDir
    Path work;

    @BeforeAll
    static void install() throws IOException {
        home = Archives.unpack("cli", scratch.resolve("my tools"));
        Archives.unpack("workbench", scratch.resolve("my tools"));
        Path bin = Files.createDirectory(scratch.resolve("on the path"));
        Path relative = Files.createSymbolicLink(bin.resolve("tcover"), bin.relativize(home.resolve("bin/tcover")));
        link = Files.createSymbolicLink(scratch.resolve("tc"), relative);
    }

    private ProcessBuilder tcover(String... arguments) {
        ProcessBuilder command = new ProcessBuilder(Stream.concat(Stream.of(link.toString()), Stream.of(arguments))
                        .toList())
                .directory(work.toFile());
        command.environment().keySet().removeIf(name -> name.startsWith("TCOVER_"));
        command.environment().put("JAVA_HOME", System.getProperty("java.home"));
        command.environment()
                .put("TCOVER_WORKSPACE", work.resolve("my workspace").toString());
        return command;
    }

    @Test
    void solvesAFile() throws Exception {
        Files.writeString(work.resolve("eight items.tcover"), EIGHT);

        Program solve = Program.run(tcover("solve", "eight items.tcover", "--json"));

        assertThat(solve.err()).isEmpty();
        JsonObject result = JsonParser.parseString(solve.out()).getAsJsonObject();
        assertThat(result.get("status").getAsString()).isEqualTo("optimal");
        assertThat(result.get("cover")).hasToString("[\"low\",\"odd\",\"pair\"]");
    }

    @Test
    void carriesExamplesThatCheckAndTheManual() throws Exception {
        Program.output(tcover("check", home.resolve("examples/triage.tcover").toString()));

        assertThat(home.resolve("docs/install.md")).isNotEmptyFile();
    }

    @Test
    void tellsItsVersion() throws Exception {
        assertThat(Program.output(tcover("--version"))).contains(Archives.VERSION);
    }

    @Test
    void saysWhenJavaIsMissing() throws Exception {
        ProcessBuilder command = tcover("--version");
        command.environment().put("JAVA_HOME", work.toString());

        Program program = Program.run(command);

        assertThat(program.status()).isNotZero();
        assertThat(program.err()).contains("Java was not found", "JAVA_HOME");
    }

    @Test
    @EnabledOnOs(value = OS.LINUX, disabledReason = "the bash of macOS is too old")
    void bashCompletesACommand() throws Exception {
        String script = """
                source "$0"
                COMP_WORDS=(tcover dec) COMP_CWORD=1 COMP_LINE='tcover dec' COMP_POINT=10
                $(complete -p tcover | sed 's/.*-F \\([^ ]*\\).*/\\1/') tcover dec tcover
                echo "${COMPREPLY[@]}"
                """;
        String completion = home.resolve("completion/tcover.bash").toString();

        assertThat(Program.output(new ProcessBuilder("bash", "-c", script, completion)))
                .isEqualToIgnoringWhitespace("decide");
    }

    @Test
    void theWindowsLaunchersHaveWindowsLineEnds() {
        for (String launcher : List.of("bin/tcover.cmd", "workbench/testcover.cmd")) {
            assertThat(home.resolve(launcher)).content().contains("\r\n").doesNotContainPattern("[^\r]\n");
        }
    }

    @Test
    void carriesOneNativeLibraryOfOrToolsAndOneOfSwt() throws IOException {
        assertThat(names("lib"))
                .filteredOn(name -> name.matches("ortools-(?!java).*"))
                .hasSize(1);
        assertThat(names("workbench/plugins"))
                .filteredOn(name -> name.startsWith("org.eclipse.swt."))
                .hasSize(1);
    }

    @Test
    void theNoticesNameEveryLibrary() throws IOException {
        String notices = Files.readString(home.resolve("THIRD-PARTY-NOTICES.txt"));

        assertThat(names("lib"))
                .filteredOn(name -> !name.matches("(org\\.testcover|tcover).*"))
                .isNotEmpty()
                .allMatch(jar -> notices.contains(jar.replaceFirst("(.*?)-(\\d+\\..*)\\.jar", ":$1:$2")));
        assertThat(home.resolve("workbench/THIRD-PARTY-NOTICES.txt"))
                .content()
                .contains("org.eclipse.ui.workbench:", "org.eclipse.xtext:", "ortools-java:", "Eclipse Public License");
    }

    private static List<String> names(String folder) throws IOException {
        return Folders.list(home.resolve(folder)).stream()
                .map(file -> file.getFileName().toString())
                .toList();
    }

    @Test
    void theWorkbenchRefusesAMissingFile() throws Exception {
        ProcessBuilder command = tcover("ide", "absent.tcover");
        command.environment().put("DISPLAY", "unused");

        Program program = Program.run(command);

        assertThat(program.status()).isOne();
        assertThat(program.err()).contains("absent.tcover: error: no such file");
    }

    @Test
    @EnabledOnOs(value = OS.LINUX, disabledReason = "reads window titles with xdotool")
    void theWorkbenchStartsOnTheExamplesAndThenTakesAFile() throws Exception {
        Prerequisites.require(Screen.installed("xdotool"), "this test needs xdotool (apt-get install xdotool)");
        Files.writeString(work.resolve("eight items.tcover"), EIGHT);
        try (Screen screen = new Screen()) {
            Process workbench = screen.show(tcover("ide"))
                    .redirectErrorStream(true)
                    .redirectOutput(Redirect.DISCARD)
                    .start();
            try {
                assertThat(titleWith("triage.tcover", screen)).endsWith("TestCover");

                Program.output(screen.show(tcover("ide", "eight items.tcover")));

                assertThat(titleWith("eight items.tcover", screen)).endsWith("TestCover");
                assertThat(WorkbenchRun.log(work.resolve("my workspace"))).isEmpty();
            } finally {
                workbench.destroyForcibly().waitFor();
            }
        }
    }

    private static String titleWith(String text, Screen screen) throws IOException, InterruptedException {
        return Program.output(
                        screen.show(new ProcessBuilder("xdotool", "search", "--sync", "--name", text, "getwindowname")))
                .strip();
    }
}

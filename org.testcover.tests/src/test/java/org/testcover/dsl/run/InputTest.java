package org.testcover.dsl.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.testcover.formats.text.InputException;
import org.testcover.solver.Solver;

class InputTest {
    @TempDir
    Path folder;

    @Test
    void unsavedTextWinsAndFindsDataBesideItsFile() throws IOException {
        Path table = Files.writeString(folder.resolve("t.csv"), "name,x\na,0\nb,1\n");
        Path file = Files.writeString(folder.resolve("a.tcover"), "items saved");
        Input input = Input.ofText(file, "instance T from \"t.csv\"");
        assertThat(input.files()).containsExactly(file, table);
        assertThat(input.problem("T").solve(new Solver()).headline()).isEqualTo("1 test, proven optimal");
    }

    @Test
    void readingNeverThrowsButUsingAFileWithErrorsDoes() {
        for (Input input : new Input[] {Input.read(folder.resolve("absent.csv")), Input.ofText(null, "items a, b")}) {
            assertThat(input.hasErrors()).isTrue();
            assertThatThrownBy(input::problems).isInstanceOf(InputException.class);
            assertThatThrownBy(input::generate).isInstanceOf(InputException.class);
        }
    }

    @Test
    void aCancelledSolveStillHasEveryForm() {
        Problem problem = Input.ofText(null, "items 1..3 test a = {1} test b = {2} test c = {3}")
                .problem(null);
        Solved solved = problem.solve(new Solver().withCancellation(() -> true), Extras.all());
        assertThat(problem.verify(solved.solution().tests()).check().isCover()).isTrue();
        assertThat(solved.key().isComplete()).isTrue();
        assertThat(solved.reportHtml()).contains("</html>");
        assertThat(solved.json()).contains("\"covers\":[[");
    }

    @Test
    void generatesOneDeclaredReduction() {
        Input input = Input.ofText(null, "graph G { vertices a, b edges a -- b } instance H = independentSet(G)");
        assertThat(input.generate("H", Target.JAVA).fileName()).isEqualTo("H.java");
        assertThatThrownBy(() -> input.generate("G", Target.JAVA)).hasMessageContaining("no reduction named G");
    }

    @ParameterizedTest
    @ValueSource(strings = {"3", "m - 2", "n - 5", "log n + 1"})
    void aQuestionReadsBackAsItIsWritten(String text) {
        assertThat(Questions.parse(text).orElseThrow()).hasToString(text);
        assertThat(Questions.parse("decide " + text.replace(" ", ""))).isEqualTo(Questions.parse(text));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "n -", "k", "-1", "n + 1", "1.5", "99999999999"})
    void otherTextIsNoQuestion(String text) {
        assertThat(Questions.parse(text)).isEmpty();
    }
}

package org.testcover.dsl.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Locale;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.Test;
import org.testcover.dsl.ui.editor.SourceEditor;
import org.testcover.dsl.ui.problems.Markers;

class QuickActionsTest extends InWorkbench {
    private static final String TWINS = "items cat, lynx, dog\ntest purrs = {cat, lynx}\n";

    /** The fix mends the text, and one Undo takes it back. */
    private void fix(String before, String place, String label, String expected) {
        SourceEditor editor = open(before);
        Ui.eventually(() -> assertThat(problems(project)).isNotEmpty());

        caret(editor, place);
        Ui.press(SWT.MOD1 | '1');
        Ui.pick(offer -> offer.matches(label));

        Ui.eventually(() -> {
            assertThat(text(editor)).isNotEqualTo(before).containsPattern(expected);
            assertThat(marked(editor, "error")).isEmpty();
        });
        editorOn("sample.tcover");
        Ui.press(SWT.MOD1 | 'z');
        Ui.eventually(() -> assertThat(text(editor)).isEqualTo(before));
    }

    @Test
    void addsASeparatingTest() {
        fix(TWINS, "c|at", "Add .*test.*", "test .* = \\{(cat|lynx)}");
    }

    @Test
    void groupsInseparableItems() {
        fix(TWINS, "c|at", ".*[Gg]roup.*", "group .* = \\{cat, lynx}");
    }

    @Test
    void allowsInseparableItemsFromAnywhereOnTheLine() {
        fix(TWINS, "dog|", "Allow.*", "allow inseparable");
    }

    @Test
    void declaresAMissingItem() {
        fix(
                "items cat, dog\ntest purrs = {cat}\ntest swims = {otter}\n",
                "ott|er",
                "Declare.*",
                "items cat, dog, otter");
    }

    @Test
    void correctsAMisspeltName() {
        fix("items tiger, dog\ntest purrs = {tigre}\n", "tig|re", "Change.*tiger.*", "purrs = \\{tiger}");
    }

    @Test
    void removesADuplicateTest() {
        fix("items cat, dog\ntest purrs = {cat}\ntest climbs = {cat}\n", "cli|mbs", "Remove.*", "\\{cat}\n\\z");
    }

    @Test
    void aFixCanBeChosenInTheProblemsView() {
        IFile file = file("closed.tcover", TWINS);
        IMarker marker = Ui.await(() -> file.findMarkers(Markers.TYPE, false, IResource.DEPTH_ZERO)[0]);

        Ui.run(() -> {
            assertThat(IDE.getMarkerHelpRegistry().hasResolutions(marker)).isTrue();
            IDE.getMarkerHelpRegistry().getResolutions(marker)[0].run(marker);
        });

        SourceEditor editor = editorOn("closed.tcover");
        Ui.eventually(() -> assertThat(problems(file)).isEmpty());
        assertThat(text(editor)).startsWith(TWINS).isNotEqualTo(TWINS);
    }

    @Test
    void solvesTheInstanceAtTheCaret() {
        SourceEditor editor = open(TRIAGE);

        caret(editor, "Tri|age");
        Ui.press(SWT.MOD1 | '1');
        Ui.pick(offer -> offer.startsWith("Solve"));

        viewSays("Triage: 2 tests, proven optimal");
    }

    @Test
    void offersTheReductionsOfAGraph() {
        SourceEditor editor = open("graph Path { vertices a, b, c  edges a -- b, b -- c }\n");

        caret(editor, "Pa|th");
        Ui.press(SWT.MOD1 | '1');
        Ui.pick(offer -> offer.toLowerCase(Locale.ROOT).matches(".*metric.dimension.*"));

        Shell dialog = Ui.dialog("Generate Reduction");
        Ui.run(() ->
                assertThat(((Combo) Ui.field(dialog, "Reduction:")).getText()).startsWith("Metric Dimension"));
    }
}

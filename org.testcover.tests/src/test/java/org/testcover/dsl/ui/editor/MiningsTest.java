package org.testcover.dsl.ui.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.jface.text.codemining.ICodeMining;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Event;
import org.junit.jupiter.api.Test;
import org.testcover.dsl.ui.InWorkbench;
import org.testcover.dsl.ui.Ui;

class MiningsTest extends InWorkbench {
    private static List<String> labels(SourceEditor editor) {
        return editor.minings().provideCodeMinings(editor.viewer(), new NullProgressMonitor()).join().stream()
                .map(ICodeMining::getLabel)
                .toList();
    }

    /** Clicks above the second line, some characters in, until work starts. */
    private static void click(SourceEditor editor, int column) {
        Ui.eventually(() -> {
            StyledText widget = widget(editor);
            assertThat(widget.getLineVerticalIndent(1)).isPositive();
            for (int type : new int[] {SWT.MouseMove, SWT.MouseDown, SWT.MouseUp}) {
                Event click = new Event();
                click.button = 1;
                click.x = widget.getLocationAtOffset(column).x;
                click.y = widget.getLinePixel(1) + widget.getLineHeight() / 2;
                widget.notifyListeners(type, click);
            }
        });
    }

    @Test
    void solveIsClickedAndThenShowsTheResult() {
        SourceEditor editor = open(TRIAGE);
        Ui.eventually(() -> assertThat(labels(editor)).containsExactly("Solve", "Decide"));

        click(editor, 2);

        Ui.eventually(() -> assertThat(labels(editor)).containsExactly("Solve: 2 tests, proven optimal", "Decide"));
        Ui.run(() -> editor.viewer().getDocument().replace(0, 2, "///"));
        Ui.eventually(() -> assertThat(labels(editor)).startsWith("Solve: 2 tests, proven optimal (stale)"));
    }

    @Test
    void decideAnswersAllOfTheInstancesQuestions() {
        SourceEditor editor = open(TRIAGE.replace("\n}", "\n  decide 1\n  decide m - 1\n}"));

        click(editor, 11);

        Ui.eventually(() -> assertThat(labels(editor)).containsExactly("Solve", "Decide 1: no; m - 1: yes, 2 tests"));
    }
}

package org.testcover.dsl.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.junit.jupiter.api.Test;
import org.testcover.dsl.ui.editor.SourceEditor;

class EditingTest extends InWorkbench {
    @Test
    void completionNarrowsAsOneTypes() {
        SourceEditor editor = open(TRIAGE);
        caret(editor, "{covid|}");
        Ui.type(widget(editor), ", ");

        Ui.press(SWT.CTRL | ' ');
        Ui.eventually(() -> assertThat(Ui.rows(Ui.popUp())).hasSize(3));
        Ui.type(widget(editor), "al");
        Ui.eventually(
                () -> assertThat(Ui.rows(Ui.popUp())).singleElement().asString().startsWith("allergy"));
        Ui.pick(offer -> true);

        Ui.eventually(() -> assertThat(selection(editor)).isEqualTo("test pcr      = {covid, allergy[]}"));
    }

    @Test
    void aTemplateLeadsThroughItsPlaces() {
        SourceEditor editor = open("items a, b\ntes");
        caret(editor, "tes|");

        Ui.press(SWT.CTRL | ' ');
        Ui.pick(offer -> offer.startsWith("test") && offer.contains("{"));
        Ui.eventually(() -> assertThat(selection(editor)).startsWith("test ["));
        Ui.type(widget(editor), "low\ta");

        Ui.eventually(() -> assertThat(text(editor)).isEqualTo("items a, b\ntest low = {a}"));
    }

    @Test
    void hoverTellsOfATestAndShowsNamesAsTheyAre() {
        SourceEditor editor = open("items \"<b>\", other\ntest bold = {\"<b>\"}\n");

        caret(editor, "bo|ld");
        Ui.press(SWT.F2);

        Ui.eventually(
                () -> assertThat(Plugin.page().getWorkbenchWindow().getShell().getShells())
                        .filteredOn(Shell::isVisible)
                        .anySatisfy(popUp -> assertThat(Ui.words(popUp)).contains("bold", "<b>")));
    }

    @Test
    void goesToADeclarationAndMarksOccurrences() {
        SourceEditor editor = open(TRIAGE);

        caret(editor, "{cov|id}");
        Ui.press(SWT.F3);

        Ui.eventually(() -> {
            assertThat(selection(editor)).isEqualTo("items flu, cold, [covid], allergy");
            assertThat(marked(editor, "occurrence")).containsExactly("covid", "covid", "covid");
        });
    }

    @Test
    void goesToADataFile() {
        file("pets.csv", "name,purrs\ncat,yes\ndog,no\n");
        SourceEditor editor = open("instance Pets from \"pets.csv\"\n");

        caret(editor, "pets|.csv");
        Ui.choose(widget(editor), "Open Declaration");

        Ui.eventually(
                () -> assertThat(Plugin.page().getActiveEditor().getTitle()).isEqualTo("pets.csv"));
    }

    @Test
    void renameRefusesATakenNameAndIsUndoneInOneStep() {
        SourceEditor editor = open(TRIAGE);
        caret(editor, "{cov|id}");

        Ui.choose(widget(editor), "Rename...");
        Shell dialog = Ui.dialog("Rename");
        Ui.set(dialog, "New name for covid:", "flu");
        assertThat(Ui.get(() -> Ui.button(dialog, "OK").isEnabled())).isFalse();
        Ui.set(dialog, "New name for covid:", "long covid");
        Ui.click(dialog, "OK");

        Ui.eventually(() -> assertThat(text(editor)).isEqualTo(TRIAGE.replace("covid", "\"long covid\"")));
        editorOn("sample.tcover");
        Ui.press(SWT.MOD1 | 'z');
        Ui.eventually(() -> assertThat(text(editor)).isEqualTo(TRIAGE));
    }

    @Test
    void theOutlineFollowsTheTextAndLeadsBackToIt() {
        SourceEditor editor = open(TRIAGE);
        Tree tree = Ui.await(
                () -> (Tree) editor.getAdapter(IContentOutlinePage.class).getControl());

        caret(editor, "pcr|");
        Ui.type(widget(editor), "2");
        Event click = new Event();
        click.item = Ui.await(() -> Stream.of(tree.getItem(0).getItems())
                .filter(item -> item.getText().startsWith("pcr2"))
                .findFirst()
                .orElseThrow());
        Ui.send(tree, SWT.Selection, click);

        Ui.eventually(() -> assertThat(selection(editor)).startsWith("test [pcr2]"));
    }

    @Test
    void aFoldedInstanceStaysFoldedWhileTheTextAboveItChanges() {
        SourceEditor editor = open(TRIAGE);
        Ui.eventually(() -> {
            editor.viewer().doOperation(ProjectionViewer.COLLAPSE_ALL);
            assertThat(widget(editor).getText()).contains("Triage").doesNotContain("fever");
        });

        caret(editor, "|// Which");
        Ui.type(widget(editor), "graph Dot {\nvertices a\n}\n");

        Ui.eventually(
                () -> assertThat(editor.viewer().getProjectionAnnotationModel().getAnnotationIterator())
                        .toIterable()
                        .hasSize(2));
        assertThat(Ui.get(() -> widget(editor).getText()))
                .startsWith("graph Dot {\n  vertices a\n}\n")
                .doesNotContain("fever");
    }

    @Test
    void bracketsInNamesAndCommentsDoNotMatch() {
        SourceEditor editor = open("items \"}\", b\ntest t = {\"}\" /* } */ } // end\n");
        Ui.eventually(() -> assertThat(widget(editor).getStyleRanges()).isNotEmpty());

        caret(editor, "= {|");
        Ui.press(SWT.MOD1 | SWT.SHIFT | 'p');

        Ui.eventually(() -> assertThat(selection(editor)).endsWith("*/ }[] // end"));
    }

    @Test
    void togglesAComment() {
        String text = "items a, b\n  test t = {a}\n";
        SourceEditor editor = open(text);
        Ui.run(() -> editor.selectAndReveal(0, text.length()));

        Ui.choose(widget(editor), "Toggle Comment");
        Ui.eventually(() -> assertThat(text(editor)).isEqualTo("// items a, b\n//   test t = {a}\n"));
        Ui.choose(widget(editor), "Toggle Comment");

        Ui.eventually(() -> assertThat(text(editor)).isEqualTo(text));
    }

    @Test
    void formatsAndKeepsComments() {
        SourceEditor editor = open("instance X{\nitems a,b // two\ntest t={ a }}");

        Ui.press(SWT.MOD1 | SWT.SHIFT | 'f');

        Ui.eventually(() ->
                assertThat(text(editor)).contains("instance X {\n  items a, b", "// two\n", "  test t = {a}\n}\n"));
    }
}

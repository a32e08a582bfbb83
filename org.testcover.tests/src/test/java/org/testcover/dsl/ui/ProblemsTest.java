package org.testcover.dsl.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.testcover.dsl.ui.editor.SourceEditor;
import org.testcover.formats.text.Source;

class ProblemsTest extends InWorkbench {
    private static final String TWINS = "items cat, lynx, dog\ntest purrs = {cat, lynx}\n";

    @Test
    void typingANonSeparatingCollectionShowsAMarkerBeforeSaving() {
        SourceEditor editor = open("");

        Ui.type(widget(editor), TWINS);

        Ui.eventually(() -> {
            assertThat(problems(project)).singleElement().asString().contains("cat", "lynx", "apart");
            assertThat(marked(editor, "error")).hasSize(1);
        });
        assertThat(Ui.get(editor::isDirty)).isTrue();

        Ui.type(widget(editor), "test wild = {lynx}\n");
        Ui.eventually(() -> assertThat(problems(project)).isEmpty());
    }

    @Test
    void aClosedFileIsCheckedWheneverItChanges() {
        IFile file = file("closed.tcover", "// twins\n" + TWINS);

        Ui.eventually(() -> {
            IMarker marker = file.findMarkers(IMarker.PROBLEM, true, IResource.DEPTH_ZERO)[0];
            assertThat(marker.getAttribute(IMarker.LINE_NUMBER, 0)).isEqualTo(2);
            assertThat(marker.getAttribute(IMarker.SEVERITY, 0)).isEqualTo(IMarker.SEVERITY_ERROR);
        });
        Ui.run(() -> Plugin.page().showView(IPageLayout.ID_PROBLEM_VIEW));
        Ui.eventually(() -> assertThat(Ui.all(Plugin.shell(), Tree.class))
                .anySatisfy(tree ->
                        assertThat(Ui.rows(tree.getItems())).anyMatch(row -> row.startsWith("Errors (1 item"))));

        file("closed.tcover", TRIAGE);
        Ui.eventually(() -> assertThat(problems(file)).isEmpty());
    }

    @Test
    void discardingAnEditBringsBackTheProblemsOnDisk() {
        SourceEditor editor = open(TWINS);
        Ui.eventually(() -> assertThat(problems(project)).hasSize(1));
        Ui.type(widget(editor), "test wild = {lynx}\n");
        Ui.eventually(() -> assertThat(problems(project)).isEmpty());

        Ui.run(() -> Plugin.page().closeEditor(editor, false));

        Ui.eventually(() -> assertThat(problems(project)).hasSize(1));
    }

    @Test
    void aChangeToADataFileIsNoticedByOpenAndClosedFiles() {
        IFile closed = file("closed.tcover", "instance Pets from \"pets.csv\"\n");
        open("instance Pets from \"pets.csv\"\n");
        Ui.eventually(() -> assertThat(problems(project)).hasSize(2));

        file("pets.csv", "name,purrs\ncat,yes\ndog,no\n");
        Ui.eventually(() -> assertThat(problems(project)).isEmpty());

        file("pets.csv", "name,purrs\ncat,yes\ndog,no\nlynx,yes\n");
        Ui.eventually(
                () -> assertThat(problems(closed)).singleElement().asString().contains("lynx"));
    }

    @Test
    void aFileOutsideTheWorkspaceIsCheckedMendedAndSolved(@TempDir Path folder) throws IOException {
        Path outside = Files.writeString(folder.resolve("outside.tcover"), TWINS);
        Ui.run(() -> IDE.openEditorOnFileStore(
                Plugin.page(), EFS.getLocalFileSystem().getStore(outside.toUri())));
        SourceEditor editor = editorOn("outside.tcover");
        Ui.eventually(() -> assertThat(marked(editor, "error")).hasSize(1));

        Ui.type(widget(editor), "test wild = {lynx}\n");
        Ui.eventually(() -> assertThat(marked(editor, "error")).isEmpty());
        Ui.press(SWT.F9);

        viewSays("outside: 2 tests, proven optimal");
        assertThat(outside).hasContent(TWINS);
    }

    @Test
    void aRenamedFileKeepsBeingChecked() throws CoreException {
        SourceEditor editor = open(TRIAGE);

        project.getFile("sample.tcover").move(project.getFullPath().append("moved.tcover"), true, null);
        editorOn("moved.tcover");
        caret(editor, "allergy|");
        Ui.type(widget(editor), ", mumps");

        Ui.eventually(() -> assertThat(problems(project.getFile("moved.tcover")))
                .singleElement()
                .asString()
                .contains("mumps"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "x-UTF-16LE-BOM", "UTF-16", "windows-1252"})
    void namesSurviveOpeningAndSavingInAnyEncoding(String encoding) throws CoreException {
        String text = "items café, thé\r\ntest noir = {café}\r\n";
        IFile file = file("drinks.tcover", text.getBytes(Charset.forName(encoding)));
        SourceEditor editor = open(file);
        assertThat(text(editor)).isEqualTo(text);

        Ui.type(widget(editor), "// é\n");
        Ui.run(() -> editor.doSave(null));

        assertThat(Source.of("saved", file.readAllBytes()).readText().content()).isEqualTo("// é\r\n" + text);
    }
}

package org.testcover.product.inside;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.concurrent.TimeUnit;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Passes only if the editor, the language and their libraries are all wired together. */
class OpenFileTest {
    private final IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject("installed");
    private final Display display = Display.getDefault();

    @Test
    @Timeout(60)
    void aFileOpensInOurEditorAndIsChecked() throws CoreException, InterruptedException {
        project.create(null);
        project.open(null);
        IFile file = project.getFile("twins.tcover");
        file.create("items cat, lynx, dog\ntest purrs = {cat, lynx}\n".getBytes(StandardCharsets.UTF_8), 0, null);

        IEditorPart editor = display.syncCall(() -> IDE.openEditor(page(), file));

        assertThat(editor.getSite().getId()).startsWith("org.testcover");
        IMarker[] problems;
        while ((problems = file.findMarkers(IMarker.PROBLEM, true, IResource.DEPTH_ZERO)).length == 0) {
            TimeUnit.MILLISECONDS.sleep(50);
        }
        assertThat(problems[0].getAttribute(IMarker.MESSAGE, "")).contains("cat", "lynx");
    }

    @AfterEach
    void leaveNothing() throws CoreException {
        display.syncExec(() -> page().closeAllEditors(false));
        project.delete(true, null);
    }

    private static IWorkbenchPage page() {
        return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
    }
}

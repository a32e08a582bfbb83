package org.testcover.dsl.ui;

import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;

/** Files and outline on the left; the result under the editor, where a matrix has room. */
public final class Perspective implements IPerspectiveFactory {
    @Override
    public void createInitialLayout(IPageLayout layout) {
        IFolderLayout files = layout.createFolder("files", IPageLayout.LEFT, 0.2f, layout.getEditorArea());
        files.addView(IPageLayout.ID_PROJECT_EXPLORER);
        layout.addView(IPageLayout.ID_OUTLINE, IPageLayout.BOTTOM, 0.55f, "files");
        IFolderLayout results = layout.createFolder("results", IPageLayout.BOTTOM, 0.55f, layout.getEditorArea());
        results.addView(Plugin.VIEW);
        results.addView(IPageLayout.ID_PROBLEM_VIEW);
        results.addPlaceholder(IPageLayout.ID_PROGRESS_VIEW);

        layout.addShowViewShortcut(Plugin.VIEW);
        layout.addShowViewShortcut(IPageLayout.ID_PROJECT_EXPLORER);
        layout.addShowViewShortcut(IPageLayout.ID_OUTLINE);
        layout.addShowViewShortcut(IPageLayout.ID_PROBLEM_VIEW);
        layout.addShowViewShortcut(IPageLayout.ID_PROGRESS_VIEW);
        layout.addNewWizardShortcut(Plugin.ID + ".newFile");
        layout.addNewWizardShortcut(Plugin.ID + ".newExamples");
        layout.addNewWizardShortcut("org.eclipse.ui.wizards.new.folder");
        layout.addNewWizardShortcut("org.eclipse.ui.wizards.new.file");
    }
}

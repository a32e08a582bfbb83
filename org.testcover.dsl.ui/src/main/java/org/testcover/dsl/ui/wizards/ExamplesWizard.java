package org.testcover.dsl.ui.wizards;

import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.testcover.dsl.ui.Icon;

/** File > New > TestCover Examples, which is where Eclipse users look for them. */
public final class ExamplesWizard extends Wizard implements INewWizard {
    @Override
    public void init(IWorkbench workbench, IStructuredSelection selection) {
        setWindowTitle("New TestCover Examples");
    }

    @Override
    public void addPages() {
        addPage(new WizardPage("examples", "TestCover Examples", Icon.LOGO.descriptor()) {
            @Override
            public void createControl(Composite parent) {
                setDescription("Commented instances, tables and graphs, ready to solve.");
                Label label = new Label(parent, SWT.WRAP);
                label.setText("Finish creates the project \"" + Examples.PROJECT + "\".\n"
                        + "If it exists, missing files are added and your changes are kept.");
                setControl(label);
            }
        });
    }

    @Override
    public boolean performFinish() {
        Examples.open();
        return true;
    }
}

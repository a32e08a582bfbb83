package org.testcover.dsl.ui.wizards;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.dialogs.WizardNewFileCreationPage;
import org.testcover.dsl.ui.Icon;
import org.testcover.dsl.ui.Locations;
import org.testcover.dsl.ui.Plugin;

/** File > New > TestCover File. */
public final class NewFileWizard extends Wizard implements INewWizard {
    private Page page = new Page(StructuredSelection.EMPTY);

    /** What a new file may start from. Each is free of problems, and can be solved or reduced as it stands. */
    enum Starter {
        INSTANCE("Items and tests", """
                // The items to tell apart, and for each test the items that it holds.
                items a, b, c, d

                test first  = {a, b}
                test second = {a, c}
                test third  = {a}
                """),
        GRAPH("A graph, and its independent sets", """
                graph Ring {
                  vertices a, b, c, d, e
                  edges a -- b, b -- c, c -- d, d -- e, e -- a
                }

                instance Independent = independentSet(Ring, 2)
                """),
        SETS("A set system, and its covers", """
                setcover Week {
                  elements mon, tue, wed
                  set early  = {mon, tue}
                  set middle = {tue}
                  set late   = {tue, wed}
                }

                instance Covering = setCover(Week, 2)
                """),
        EMPTY("Nothing", "");

        final String label;
        final String text;

        Starter(String label, String text) {
            this.label = label;
            this.text = text;
        }
    }

    @Override
    public void init(IWorkbench workbench, IStructuredSelection selection) {
        page = new Page(selection);
        setWindowTitle("New TestCover File");
        setDefaultPageImageDescriptor(Icon.LOGO.descriptor());
    }

    @Override
    public void addPages() {
        addPage(page);
    }

    @Override
    public boolean performFinish() {
        IFile file = page.createNewFile();
        if (file == null) {
            return false;
        }
        Locations.of(file).ifPresent(Locations::open);
        return true;
    }

    private static final class Page extends WizardNewFileCreationPage {
        private Starter starter = Starter.INSTANCE;

        Page(IStructuredSelection selection) {
            super("file", selection);
            setTitle("TestCover File");
            setDescription("Create a .tcover file.");
            setFileExtension(Plugin.EXTENSION);
            setFileName("new." + Plugin.EXTENSION);
        }

        @Override
        protected void createAdvancedControls(Composite parent) {
            Composite row = new Composite(parent, SWT.NONE);
            GridLayoutFactory.fillDefaults().numColumns(2).applyTo(row);
            new Label(row, SWT.NONE).setText("&Start with:");
            Combo combo = new Combo(row, SWT.READ_ONLY);
            for (Starter each : Starter.values()) {
                combo.add(each.label);
            }
            combo.select(0);
            combo.addListener(SWT.Selection, event -> starter = Starter.values()[combo.getSelectionIndex()]);
            super.createAdvancedControls(parent);
        }

        @Override
        protected InputStream getInitialContents() {
            return new ByteArrayInputStream(starter.text.getBytes(StandardCharsets.UTF_8));
        }
    }
}

package org.testcover.dsl.ui.preferences;

import org.eclipse.jface.preference.BooleanFieldEditor;
import org.eclipse.jface.preference.FieldEditorPreferencePage;
import org.eclipse.jface.preference.IntegerFieldEditor;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPreferencePage;

/** Preferences > TestCover. */
public final class SolverPage extends FieldEditorPreferencePage implements IWorkbenchPreferencePage {
    public SolverPage() {
        super(GRID);
    }

    @Override
    public void init(IWorkbench workbench) {
        setPreferenceStore(Preferences.store());
        setDescription("At the time limit, a solve stops with its best cover and a lower bound.");
    }

    @Override
    protected void createFieldEditors() {
        add(Preferences.TIME_LIMIT, "&Time limit in seconds (0 for none):", 0, 999_999_999);
        add(Preferences.THREADS, "T&hreads (0 for all cores):", 0, Preferences.MAX_THREADS);
        add(Preferences.ALTERNATIVES, "&Most alternative covers to list:", 1, 100_000);
        addField(new BooleanFieldEditor(
                Preferences.MININGS, "&Show Solve and Decide above each instance", getFieldEditorParent()));
    }

    private void add(String key, String label, int least, int most) {
        IntegerFieldEditor field = new IntegerFieldEditor(key, label, getFieldEditorParent(), 9);
        field.setValidRange(least, most);
        addField(field);
    }
}

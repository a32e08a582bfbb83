package org.testcover.dsl.ui.preferences;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.preference.ColorSelector;
import org.eclipse.jface.preference.PreferenceConverter;
import org.eclipse.jface.preference.PreferencePage;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.StringConverter;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPreferencePage;

/** Preferences > TestCover > Syntax Colors: each colour beside a sample on the background that it is for. */
public final class ColourPage extends PreferencePage implements IWorkbenchPreferencePage {
    private final List<Choice> choices = new ArrayList<>();

    private record Choice(Colour colour, boolean dark, ColorSelector selector, CLabel sample, Button bold) {
        void show() {
            sample.setForeground(new Color(selector.getColorValue()));
            sample.setFont(
                    bold.getSelection()
                            ? JFaceResources.getFontRegistry().getBold(JFaceResources.TEXT_FONT)
                            : JFaceResources.getTextFont());
        }
    }

    @Override
    public void init(IWorkbench workbench) {
        setPreferenceStore(Preferences.store());
        setDescription("The editor uses the colors that suit its background.");
    }

    @Override
    protected Control createContents(Composite parent) {
        Composite grid = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(6).spacing(8, 4).applyTo(grid);
        for (String heading : List.of("", "On light", "On dark")) {
            Label label = new Label(grid, SWT.NONE);
            label.setText(heading);
            GridDataFactory.swtDefaults().span(2, 1).applyTo(label);
        }
        for (Colour colour : Colour.values()) {
            new Label(grid, SWT.NONE).setText(colour.label());
            Button bold = new Button(grid, SWT.CHECK);
            bold.setText("Bold");
            addChoice(grid, colour, false, bold);
            addChoice(grid, colour, true, bold);
        }
        load(getPreferenceStore()::getString);
        return grid;
    }

    private void addChoice(Composite grid, Colour colour, boolean dark, Button bold) {
        ColorSelector selector = new ColorSelector(grid);
        selector.getButton().setToolTipText(colour.label() + (dark ? " on dark" : " on light"));
        CLabel sample = new CLabel(grid, SWT.CENTER);
        sample.setText("sample");
        sample.setBackground(new Color(Colour.rgb(dark ? 0x2F2F2F : 0xFFFFFF)));
        GridDataFactory.fillDefaults().hint(80, SWT.DEFAULT).applyTo(sample);
        Choice choice = new Choice(colour, dark, selector, sample, bold);
        selector.addListener(event -> choice.show());
        bold.addListener(SWT.Selection, event -> choice.show());
        choices.add(choice);
    }

    private void load(Function<String, String> values) {
        for (Choice choice : choices) {
            Colour colour = choice.colour();
            String stored = values.apply(colour.key(choice.dark()));
            choice.selector().setColorValue(StringConverter.asRGB(stored, colour.standard(choice.dark())));
            choice.bold().setSelection(Boolean.parseBoolean(values.apply(colour.boldKey())));
            choice.show();
        }
    }

    @Override
    protected void performDefaults() {
        load(getPreferenceStore()::getDefaultString);
        super.performDefaults();
    }

    @Override
    public boolean performOk() {
        for (Choice choice : choices) {
            Colour colour = choice.colour();
            PreferenceConverter.setValue(
                    getPreferenceStore(),
                    colour.key(choice.dark()),
                    choice.selector().getColorValue());
            getPreferenceStore().setValue(colour.boldKey(), choice.bold().getSelection());
        }
        return true;
    }
}

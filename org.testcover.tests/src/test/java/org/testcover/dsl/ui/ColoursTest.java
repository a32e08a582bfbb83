package org.testcover.dsl.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jface.preference.IPreferenceStore;
import org.eclipse.jface.preference.PreferenceConverter;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.ui.editors.text.EditorsUI;
import org.eclipse.ui.texteditor.AbstractTextEditor;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.testcover.dsl.ui.editor.SourceEditor;
import org.testcover.dsl.ui.preferences.Colour;
import org.testcover.dsl.ui.preferences.Preferences;

class ColoursTest extends InWorkbench {
    @AfterEach
    void restoreTheBackground() {
        Ui.run(() -> EditorsUI.getPreferenceStore()
                .setToDefault(AbstractTextEditor.PREFERENCE_COLOR_BACKGROUND_SYSTEM_DEFAULT));
    }

    private static RGB colourAt(SourceEditor editor, String piece) {
        StyledText widget = widget(editor);
        return widget.getStyleRangeAtOffset(widget.getText().indexOf(piece))
                .foreground
                .getRGB();
    }

    @Test
    void aFileOpensInOurEditorWithItemsAndTestsInDifferentColours() {
        SourceEditor editor = open(TRIAGE);

        assertThat(editor.getSite().getRegisteredName()).isEqualTo("TestCover Editor");
        Ui.eventually(() -> {
            assertThat(colourAt(editor, "// Which")).isEqualTo(Colour.COMMENT.standard(false));
            assertThat(colourAt(editor, "instance")).isEqualTo(Colour.KEYWORD.standard(false));
            assertThat(colourAt(editor, "covid}")).isEqualTo(Colour.ITEM.standard(false));
            assertThat(colourAt(editor, "fever")).isEqualTo(Colour.TEST.standard(false));
            assertThat(colourAt(editor, "fever")).isNotEqualTo(colourAt(editor, "covid}"));
        });
    }

    @Test
    void coloursFollowTypingAndScrolling() {
        SourceEditor editor = open("items a, b\n" + "// filler\n".repeat(500) + "test last = {a}\n");

        caret(editor, "|test last");
        Ui.eventually(() -> assertThat(colourAt(editor, "last")).isEqualTo(Colour.TEST.standard(false)));
        Ui.type(widget(editor), "//");

        Ui.eventually(() -> assertThat(colourAt(editor, "last")).isEqualTo(Colour.COMMENT.standard(false)));
    }

    @Test
    void aDarkBackgroundGetsItsOwnColoursWhichTheUserCanChange() {
        SourceEditor editor = open(TRIAGE);

        Ui.run(() -> {
            IPreferenceStore editors = EditorsUI.getPreferenceStore();
            PreferenceConverter.setValue(editors, AbstractTextEditor.PREFERENCE_COLOR_BACKGROUND, new RGB(30, 31, 34));
            editors.setValue(AbstractTextEditor.PREFERENCE_COLOR_BACKGROUND_SYSTEM_DEFAULT, false);
        });
        Ui.eventually(() -> assertThat(colourAt(editor, "fever")).isEqualTo(Colour.TEST.standard(true)));

        Ui.run(() -> PreferenceConverter.setValue(Preferences.store(), Colour.TEST.key(true), new RGB(255, 0, 0)));
        Ui.eventually(() -> assertThat(colourAt(editor, "fever")).isEqualTo(new RGB(255, 0, 0)));
    }

    @Test
    void anEditorAtRestDoesNoWork() {
        SourceEditor editor = open(TRIAGE);
        Ui.type(widget(editor), "\n");
        Ui.eventually(() -> assertThat(colourAt(editor, "fever")).isEqualTo(Colour.TEST.standard(false)));
        List<Object> repaints = new ArrayList<>();
        Ui.run(() -> editor.viewer().addTextPresentationListener(repaints::add));

        for (int turn = 0; turn < 100; turn++) {
            Ui.run(() -> {});
        }

        assertThat(Ui.get(repaints::size)).isLessThan(20);
    }

    /** WCAG's level AA asks for a contrast of 4.5. */
    @Test
    void everyStandardColourIsReadable() {
        for (Colour colour : Colour.values()) {
            assertThat(luminance(Colour.rgb(0xFFFFFF)) / luminance(colour.standard(false)))
                    .as("%s on light", colour)
                    .isGreaterThan(4.5);
            assertThat(luminance(colour.standard(true)) / luminance(Colour.rgb(0x2F2F2F)))
                    .as("%s on dark", colour)
                    .isGreaterThan(4.5);
        }
    }

    private static double luminance(RGB colour) {
        return 0.05 + 0.2126 * linear(colour.red) + 0.7152 * linear(colour.green) + 0.0722 * linear(colour.blue);
    }

    private static double linear(int channel) {
        return Math.pow((channel / 255.0 + 0.055) / 1.055, 2.4);
    }
}

package org.testcover.dsl.ui.editor;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jface.resource.JFaceColors;
import org.eclipse.jface.text.AbstractInformationControl;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.testcover.dsl.ui.preferences.Colour;

/** A hover's window. It shows text as it is, where the platform's would read a name such as {@code <b>} as HTML. */
final class PopUp extends AbstractInformationControl {
    static final IInformationControlCreator CREATOR = parent -> new PopUp(parent, false);
    static final IInformationControlCreator FOCUSED = parent -> new PopUp(parent, true);

    /** Starts a line that is to be bold. */
    static final String HEADING = "\u0001";

    private static final int MAX_WIDTH = 560;

    private final boolean kept;

    @SuppressWarnings("NullAway.Init") // The constructor's create() calls createContent.
    private StyledText text;

    /** One that is kept has the focus, and can be scrolled and copied from. */
    private PopUp(Shell parent, boolean kept) {
        super(parent, kept);
        this.kept = kept;
        create();
    }

    @Override
    protected void createContent(Composite parent) {
        text = new StyledText(parent, SWT.READ_ONLY | SWT.WRAP | (kept ? SWT.V_SCROLL : SWT.NONE));
        Color ink = JFaceColors.getInformationViewerForegroundColor(parent.getDisplay());
        Color paper = JFaceColors.getInformationViewerBackgroundColor(parent.getDisplay());
        text.setForeground(ink);
        // Under GTK the pop-up has the editor's background and no border, so it needs a shade to stand out.
        text.setBackground(Colour.mix(paper, ink, 0.07));
        text.setMargins(8, 6, 8, 6);
        text.setAlwaysShowScrollBars(false);
    }

    @Override
    public void setInformation(String information) {
        StringBuilder shown = new StringBuilder();
        List<StyleRange> headings = new ArrayList<>();
        for (String line : information.lines().toList()) {
            String bare = line.replace(HEADING, "");
            if (line.startsWith(HEADING)) {
                headings.add(new StyleRange(shown.length(), bare.length(), null, null, SWT.BOLD));
            }
            shown.append(bare).append('\n');
        }
        text.setText(shown.substring(0, Math.max(0, shown.length() - 1)));
        text.setStyleRanges(headings.toArray(StyleRange[]::new));
    }

    @Override
    public boolean hasContents() {
        return text.getCharCount() > 0;
    }

    @Override
    public Point computeSizeConstraints(int widthInChars, int heightInChars) {
        return new Point(MAX_WIDTH + 40, 24 * text.getLineHeight());
    }

    @Override
    public Point computeSizeHint() {
        text.setWordWrap(false);
        int width = text.computeSize(SWT.DEFAULT, SWT.DEFAULT).x;
        text.setWordWrap(true);
        return getShell().computeSize(Math.min(MAX_WIDTH, width + 4), SWT.DEFAULT, true);
    }

    @Override
    public IInformationControlCreator getInformationPresenterControlCreator() {
        return FOCUSED;
    }
}

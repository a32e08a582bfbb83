package org.testcover.dsl.ui.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.eclipse.jface.text.DefaultInformationControl;
import org.eclipse.jface.text.IInformationControl;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.ITextHoverExtension;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.TextPresentation;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.jspecify.annotations.Nullable;
import org.testcover.dsl.ide.features.Snapshot;
import org.testcover.dsl.ide.features.Span;
import org.testcover.dsl.ui.Plugin;
import org.testcover.dsl.ui.problems.Markers;

/** Tells of the problems under the pointer, and of the name there. */
final class Hovers implements ITextHover, ITextHoverExtension {
    /** Shows text as it is, where the platform's pop-up would read a name such as {@code <b>} as HTML. */
    static final IInformationControlCreator PLAIN = Hovers::popUp;

    /** Starts a line that is to be bold. */
    private static final String HEADING = "\u0001";

    private static final Pattern LONG_LINE = Pattern.compile("(?=.{91})(.{40,90}) ");

    private final SourceEditor editor;

    Hovers(SourceEditor editor) {
        this.editor = editor;
    }

    @Override
    public IRegion getHoverRegion(ITextViewer viewer, int offset) {
        return new Region(offset, 0);
    }

    @Override
    @SuppressWarnings("deprecation")
    public @Nullable String getHoverInfo(ITextViewer viewer, IRegion region) {
        Snapshot snapshot = editor.snapshot();
        List<String> parts = new ArrayList<>();
        snapshot.findings().stream()
                .filter(finding ->
                        Markers.visible(finding.span(), snapshot.text()).touches(Span.at(region.getOffset())))
                .limit(5)
                .forEach(finding -> parts.add(
                        (HEADING + Plugin.sentence(finding.message()) + "\n" + Plugin.sentence(finding.hint()))
                                .stripTrailing()));
        snapshot.hover(region.getOffset())
                .ifPresent(hover ->
                        parts.add((HEADING + hover.title() + "\n" + String.join("\n", hover.lines())).stripTrailing()));
        return parts.isEmpty() ? null : String.join("\n\n", parts);
    }

    @Override
    public IInformationControlCreator getHoverControlCreator() {
        return PLAIN;
    }

    private static IInformationControl popUp(Shell parent) {
        return new DefaultInformationControl(parent, Hovers::present);
    }

    private static String present(Display display, String text, TextPresentation styles, int width, int height) {
        StringBuilder shown = new StringBuilder();
        for (String line : text.lines().toList()) {
            String wrapped = LONG_LINE.matcher(line.replace(HEADING, "")).replaceAll("$1\n");
            if (line.startsWith(HEADING)) {
                styles.addStyleRange(new StyleRange(shown.length(), wrapped.length(), null, null, SWT.BOLD));
            }
            shown.append(wrapped).append('\n');
        }
        return shown.substring(0, Math.max(0, shown.length() - 1));
    }
}

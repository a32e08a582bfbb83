package org.testcover.dsl.ui.editor;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITypedRegion;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.TextPresentation;
import org.eclipse.jface.text.presentation.IPresentationDamager;
import org.eclipse.jface.text.presentation.IPresentationRepairer;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.jspecify.annotations.Nullable;
import org.testcover.dsl.ui.Plugin;
import org.testcover.dsl.ui.preferences.Colour;

/** Syntax highlighting. Only the lines in and near sight are styled, so a keystroke costs the same in any file. */
final class Colouring implements IPresentationDamager, IPresentationRepairer, IDocumentListener {
    private static final int MARGIN_LINES = 20;

    private @Nullable ProjectionViewer viewer;
    private Tokens tokens = new Tokens(List.of());
    private int firstStyledLine;
    private int lastStyledLine = -1;

    void install(ProjectionViewer target) {
        viewer = target;
        target.addViewportListener(pixel -> follow());
        target.getTextWidget().addListener(SWT.Resize, event -> follow());
        target.addTextListener(event -> {
            // Folding, and edits of whole lines, bring other text into sight without scrolling.
            if (hasLines(event.getText()) || hasLines(event.getReplacedText()) || event.getLength() > 1) {
                lastStyledLine = -1;
                Plugin.later(this::follow);
            }
        });
    }

    private static boolean hasLines(@Nullable String text) {
        return text != null && (text.indexOf('\n') >= 0 || text.indexOf('\r') >= 0);
    }

    Tokens tokens() {
        return tokens;
    }

    void show(Tokens fresh) {
        tokens = fresh;
        repaint();
    }

    void repaint() {
        lastStyledLine = -1;
        follow();
    }

    private void follow() {
        if (viewer == null || viewer.getTextWidget() == null || viewer.getDocument() == null) {
            return;
        }
        StyledText text = viewer.getTextWidget();
        if (topLine(text) < firstStyledLine || bottomLine(text) > lastStyledLine) {
            firstStyledLine = topLine(text) - MARGIN_LINES;
            lastStyledLine = bottomLine(text) + MARGIN_LINES;
            for (IRegion part : nearSight(viewer)) {
                viewer.invalidateTextPresentation(part.getOffset(), part.getLength());
            }
        }
    }

    private static int topLine(StyledText text) {
        return text.getLineIndex(0);
    }

    private static int bottomLine(StyledText text) {
        return topLine(text) + text.getClientArea().height / text.getLineHeight() + 1;
    }

    /** The parts of the document that are not folded away, among the styled lines. */
    private IRegion[] nearSight(ProjectionViewer source) {
        StyledText text = source.getTextWidget();
        int first = Math.max(0, Math.min(firstStyledLine, text.getLineCount() - 1));
        int after = Math.max(lastStyledLine + 1, first);
        int start = text.getOffsetAtLine(first);
        int end = after < text.getLineCount() ? text.getOffsetAtLine(after) : text.getCharCount();
        IRegion range = source.widgetRange2ModelRange(new Region(start, end - start));
        IRegion[] parts = range == null ? null : source.getCoveredModelRanges(range);
        return parts != null ? parts : range != null ? new IRegion[] {range} : new IRegion[0];
    }

    @Override
    public void createPresentation(TextPresentation presentation, ITypedRegion damage) {
        // The viewer resets a range only if the presentation names it.
        presentation.setDefaultStyleRange(new StyleRange(damage.getOffset(), damage.getLength(), null, null));
        if (viewer == null) {
            return;
        }
        Map<Colour, StyleRange> styles = new EnumMap<>(Colour.class);
        for (Colour colour : Colour.values()) {
            var foreground = colour.on(viewer.getTextWidget().getBackground());
            styles.put(colour, new StyleRange(0, 0, foreground, null, colour.isBold() ? SWT.BOLD : SWT.NORMAL));
        }
        for (IRegion part : nearSight(viewer)) {
            int from = Math.max(part.getOffset(), damage.getOffset());
            int to = Math.min(part.getOffset() + part.getLength(), damage.getOffset() + damage.getLength());
            for (int at = tokens.firstEndingAfter(from); at < tokens.count() && tokens.start(at) < to; at++) {
                StyleRange style = (StyleRange)
                        Objects.requireNonNull(styles.get(tokens.colour(at))).clone();
                style.start = Math.max(from, tokens.start(at));
                style.length = Math.min(to, tokens.end(at)) - style.start;
                if (style.length > 0) {
                    presentation.addStyleRange(style);
                }
            }
        }
    }

    @Override
    public IRegion getDamageRegion(ITypedRegion partition, DocumentEvent event, boolean partitioningChanged) {
        return new Region(event.getOffset(), inserted(event));
    }

    @Override
    public void setDocument(IDocument document) {
        lastStyledLine = -1;
    }

    /** The tokens move before the change, since the viewer may hear of it before this listener does. */
    @Override
    public void documentAboutToBeChanged(DocumentEvent event) {
        tokens.replace(event.getOffset(), event.getLength(), inserted(event));
    }

    @Override
    public void documentChanged(DocumentEvent event) {}

    private static int inserted(DocumentEvent event) {
        return event.getText() == null ? 0 : event.getText().length();
    }
}

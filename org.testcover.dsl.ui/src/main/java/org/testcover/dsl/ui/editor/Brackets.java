package org.testcover.dsl.ui.editor;

import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.source.ICharacterPairMatcher;
import org.jspecify.annotations.Nullable;

/** Finds the partner of the bracket beside the caret. Brackets in quoted names and in comments do not count. */
final class Brackets implements ICharacterPairMatcher {
    private static final String PAIRS = "{}()";

    private final Colouring colouring;
    private int anchor;

    Brackets(Colouring colouring) {
        this.colouring = colouring;
    }

    @Override
    public @Nullable IRegion match(IDocument document, int caret) {
        try {
            IRegion before = caret > 0 ? pairAt(document, caret - 1) : null;
            return before != null || caret >= document.getLength() ? before : pairAt(document, caret);
        } catch (BadLocationException outside) {
            return null;
        }
    }

    private @Nullable IRegion pairAt(IDocument document, int offset) throws BadLocationException {
        char bracket = document.getChar(offset);
        int kind = PAIRS.indexOf(bracket);
        if (kind < 0 || colouring.tokens().covers(offset)) {
            return null;
        }
        char partner = PAIRS.charAt(kind ^ 1);
        int step = kind % 2 == 0 ? 1 : -1;
        int depth = 1;
        for (int at = offset + step; at >= 0 && at < document.getLength(); at += step) {
            char found = document.getChar(at);
            if ((found == bracket || found == partner) && !colouring.tokens().covers(at)) {
                depth += found == bracket ? 1 : -1;
                if (depth == 0) {
                    anchor = step > 0 ? LEFT : RIGHT;
                    return new Region(Math.min(at, offset), Math.abs(at - offset) + 1);
                }
            }
        }
        return null;
    }

    @Override
    public int getAnchor() {
        return anchor;
    }

    @Override
    public void clear() {}

    @Override
    public void dispose() {}
}

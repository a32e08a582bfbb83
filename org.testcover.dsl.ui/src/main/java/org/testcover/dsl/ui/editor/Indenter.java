package org.testcover.dsl.ui.editor;

import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DocumentCommand;
import org.eclipse.jface.text.IAutoEditStrategy;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.TextUtilities;
import org.testcover.dsl.ui.Plugin;

/** Indents a new line as the formatter would: one step in after an opening brace, and back out for a closing one. */
final class Indenter implements IAutoEditStrategy {
    private static final String STEP = "  ";

    @Override
    public void customizeDocumentCommand(IDocument document, DocumentCommand command) {
        if (command.text == null || command.length > 0) {
            return;
        }
        try {
            if (TextUtilities.equals(document.getLegalLineDelimiters(), command.text) >= 0) {
                boolean opens = before(document, command.offset).stripTrailing().endsWith("{");
                command.text += indentAt(document, command.offset) + (opens ? STEP : "");
            } else if (command.text.equals("}")) {
                String before = before(document, command.offset);
                if (before.isBlank() && before.endsWith(STEP)) {
                    command.offset -= STEP.length();
                    command.length = STEP.length();
                }
            }
        } catch (BadLocationException e) {
            Plugin.log("Could not indent", e);
        }
    }

    /** The blanks that start the line, up to {@code offset} at most. */
    static String indentAt(IDocument document, int offset) throws BadLocationException {
        String before = before(document, offset);
        return before.substring(0, before.length() - before.stripLeading().length());
    }

    private static String before(IDocument document, int offset) throws BadLocationException {
        int start = document.getLineInformationOfOffset(offset).getOffset();
        return document.get(start, offset - start);
    }
}

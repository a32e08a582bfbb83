package org.testcover.formats.text;

/** The input cannot be used. Readers throw nothing else, whatever a file holds; the message is fit to print. */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final Diagnostic diagnostic;

    public InputException(Diagnostic diagnostic) {
        super(diagnostic.toString());
        this.diagnostic = diagnostic;
    }

    public Diagnostic diagnostic() {
        return diagnostic;
    }
}

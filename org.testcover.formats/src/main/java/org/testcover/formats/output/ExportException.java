package org.testcover.formats.output;

/** The format cannot express this instance, or the file would be too large. The message is fit for the user. */
public final class ExportException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    private final String hint;

    ExportException(String message, String hint) {
        super(message);
        this.hint = hint;
    }

    /** The way out. */
    public String hint() {
        return hint;
    }
}

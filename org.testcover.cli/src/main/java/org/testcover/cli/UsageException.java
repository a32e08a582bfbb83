package org.testcover.cli;

/** The command line is wrong, whatever the files hold. */
final class UsageException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** The way out, or empty. */
    final String hint;

    UsageException(String message, String hint) {
        super(message);
        this.hint = hint;
    }

    UsageException(String message) {
        this(message, "");
    }
}

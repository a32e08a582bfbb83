package org.testcover.dsl.ide.server;

/** A command cannot be carried out. The message is for the user; an empty one means that the user declined. */
final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Refusal(String message) {
        super(message);
    }

    static Refusal declined() {
        return new Refusal("");
    }
}

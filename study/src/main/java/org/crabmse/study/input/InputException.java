package org.crabmse.study.input;

/** Input that cannot be used. The message names the file, the place, the cause and the cure. */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** {@code where} is a file or option, with the line if there is one. */
    public InputException(Object where, String cause, String cure) {
        super(where + ": " + cause + ". " + cure + (cure.endsWith("?") ? "" : "."));
    }

    private InputException(String message) {
        super(message);
    }

    /** The same fault, with one more sentence. */
    public InputException followedBy(String sentence) {
        return new InputException(getMessage() + " " + sentence + ".");
    }
}

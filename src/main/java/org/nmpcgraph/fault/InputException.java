package org.nmpcgraph.fault;

/**
 * Something the user supplied cannot be used. The message is shown as it is, with no stack trace, so it names the
 * cause, the place and, where there is one, the cure.
 */
public class InputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public InputException(String message) {
        super(message);
    }

    public InputException(String message, Throwable cause) {
        super(message, cause);
    }
}

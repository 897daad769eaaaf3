package org.tactus.core.c;

/** An operation for which C defines no result. The message says which. */
public final class UndefinedOperation extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public UndefinedOperation(String message) {
        super(message, null, false, false);
    }
}

package org.tactus.core.c;

/** Signals an operation for which C defines no result. The message describes the operation. */
public final class UndefinedOperation extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public UndefinedOperation(String message) {
        super(message, null, false, false);
    }
}

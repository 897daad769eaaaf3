package org.tactus.cli;

/** A command cannot do what it was asked, through no fault of the program. The message is for the user. */
final class UsageException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    UsageException(String message) {
        super(message);
    }
}

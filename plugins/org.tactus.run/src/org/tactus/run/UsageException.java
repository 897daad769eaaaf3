package org.tactus.run;

/** A command cannot do what it was asked, through no fault of the program. The message is for the user. */
public final class UsageException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public UsageException(String message) {
        super(message);
    }
}

package org.tactus.run;

/** Says that a command cannot do what was asked, although the program is not at fault. The message is for the user. */
public final class UsageException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public UsageException(String message) {
        super(message);
    }
}

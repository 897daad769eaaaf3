package org.tactus.ide;

/** A service cannot do what the user asked. The message says why. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public Refusal(String why) {
        super(why);
    }
}

package org.tactus.ide;

/** Says that an editor service cannot do what the user asked. The message gives the reason. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public Refusal(String why) {
        super(why);
    }
}

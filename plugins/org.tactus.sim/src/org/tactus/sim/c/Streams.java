package org.tactus.sim.c;

/** The streams that the code being compiled can push to and pop from. The scheduler of the agents supplies them. */
public interface Streams {
    /** The consumer's end of a stream. */
    interface Input {
        long available();

        int messageSize();

        /** Copies the next message into the array, or returns false when no message is available. */
        boolean pop(byte[] into, int offset);
    }

    /** A producer's end of a stream. */
    interface Output {
        void push(byte[] message);
    }

    Input queue(String stream);

    Output outbox(String stream);
}

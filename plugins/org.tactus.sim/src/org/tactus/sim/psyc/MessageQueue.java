package org.tactus.sim.psyc;

import org.tactus.core.psyc.StreamChannel;
import org.tactus.sim.c.Memory;
import org.tactus.sim.c.Streams;

/**
 * The queue of a stream. The consumer sees the messages that were queued when its action started. The room of the
 * popped messages is freed when that action ends.
 */
final class MessageQueue implements Streams.Input {
    private final StreamChannel stream;
    private final int size;
    private final byte[] ring;
    private int head;
    private int count;
    private int visible;
    private int popped;

    MessageQueue(StreamChannel stream, Memory memory) {
        this.stream = stream;
        this.size = (int) stream.type().size();
        this.ring = memory.reserve((long) size * stream.capacity(), stream.place());
    }

    StreamChannel stream() {
        return stream;
    }

    @Override
    public int messageSize() {
        return size;
    }

    void latch() {
        visible = count;
    }

    @Override
    public long available() {
        return visible - popped;
    }

    @Override
    public boolean pop(byte[] into, int offset) {
        if (popped == visible) {
            return false;
        }
        System.arraycopy(ring, slot(popped++), into, offset, size);
        return true;
    }

    void freePopped() {
        head = (head + popped) % stream.capacity();
        count -= popped;
        popped = 0;
    }

    /** Appends the messages. If they do not all fit, appends nothing and returns false. */
    boolean append(byte[] messages, long number) {
        if (count + number > stream.capacity()) {
            return false;
        }
        for (int i = 0; i < number; i++) {
            System.arraycopy(messages, i * size, ring, slot(count++), size);
        }
        return true;
    }

    private int slot(int position) {
        return (head + position) % stream.capacity() * size;
    }
}

package org.tactus.sim.psyc;

import org.tactus.core.diagnostics.Problem;
import org.tactus.core.psyc.Agent;
import org.tactus.core.psyc.StreamChannel;
import org.tactus.sim.c.Memory;
import org.tactus.sim.c.Streams;

/** The messages that one producer has pushed to a stream during its running action. */
final class Outbox implements Streams.Output {
    private final int index;
    private final Agent producer;
    private final MessageQueue queue;
    private final byte[] messages;
    private long count;

    Outbox(int index, Agent producer, MessageQueue queue, Memory memory) {
        this.index = index;
        this.producer = producer;
        this.queue = queue;
        this.messages = memory.reserve(
                (long) queue.messageSize() * queue.stream().capacity(),
                queue.stream().place());
    }

    /** Returns the rank of this outbox in the order in which all outboxes deliver at one date. */
    int index() {
        return index;
    }

    MessageQueue queue() {
        return queue;
    }

    boolean isEmpty() {
        return count == 0;
    }

    /** Stores a message. A message past the capacity is only counted, as the overflow happens when the action ends. */
    @Override
    public void push(byte[] message) {
        if (count < queue.stream().capacity()) {
            System.arraycopy(message, 0, messages, (int) count * message.length, message.length);
        }
        count++;
    }

    void deliver(long date) {
        if (!queue.append(messages, count)) {
            StreamChannel stream = queue.stream();
            throw Problem.STREAM_OVERFLOW
                    .at(stream.place(), date, producer.name(), stream.name(), stream.capacity())
                    .toException();
        }
        count = 0;
    }
}

package org.tactus.sim.psyc;

import java.util.List;
import org.tactus.sim.c.Streams;

/** The streams that one agent pushes to and pops from. */
record StreamEnds(List<Outbox> outboxes, List<MessageQueue> queues) implements Streams {
    @Override
    public Outbox outbox(String name) {
        return outboxes.stream()
                .filter(each -> each.queue().stream().name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    @Override
    public MessageQueue queue(String name) {
        return queues.stream()
                .filter(each -> each.stream().name().equals(name))
                .findFirst()
                .orElseThrow();
    }
}

package org.tactus.sim;

import java.util.List;

/** The streams that one agent pushes to and pops from. */
record StreamEnds(List<Outbox> outboxes, List<MessageQueue> queues) {
    Outbox outbox(String name) {
        return outboxes.stream()
                .filter(each -> each.queue().stream().name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    MessageQueue queue(String name) {
        return queues.stream()
                .filter(each -> each.stream().name().equals(name))
                .findFirst()
                .orElseThrow();
    }
}

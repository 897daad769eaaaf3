package org.tactus.psyc.lowering;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.tactus.core.c.CType;
import org.tactus.core.c.Types;
import org.tactus.core.diagnostics.Limits;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.Problem;
import org.tactus.core.psyc.StreamChannel;
import org.tactus.core.time.Source;
import org.tactus.psyc.model.Agent;
import org.tactus.psyc.model.Channel;
import org.tactus.psyc.model.ConsultEntry;
import org.tactus.psyc.model.Display;
import org.tactus.psyc.model.DisplayEntry;
import org.tactus.psyc.model.NameReference;
import org.tactus.psyc.model.PsycPackage;
import org.tactus.psyc.model.Stream;
import org.tactus.psyc.model.Temporal;

/** The rules for temporal variables and streams. {@code ChannelValidator} reports them on a live model. */
final class ChannelRules {
    private final Lowering lowering;
    private final Map<Temporal, DisplayEntry> displays = new HashMap<>();
    private final Map<Stream, Agent> consumers = new HashMap<>();
    private final Set<Stream> produced = new HashSet<>();
    private final Map<Stream, Source> streamSources = new HashMap<>();

    ChannelRules(Lowering lowering) {
        this.lowering = lowering;
    }

    /** A channel carries no pointer. */
    void checkType(String name, CType type, Place place) {
        if (Types.anyPart(type, CType::isPointer)) {
            lowering.report(Problem.POINTER_IN_CHANNEL, place, name);
        }
    }

    /** The capacity of a stream is a constant of at least 1. */
    int capacity(Stream stream) {
        return lowering.counts.size(1, Limits.STREAM_CAPACITY, stream.getCapacity(), Problem.STREAM_CAPACITY);
    }

    /** The depth of a consulted history is a constant of at least 0. */
    int depth(ConsultEntry entry) {
        return lowering.counts.size(0, Limits.HISTORY_DEPTH, entry.getDepth(), Problem.DEPTH_INVALID);
    }

    /** Only the displayer of a variable uses the plain name. Reports a use by another agent. */
    void reportPlainName(Temporal temporal, NameReference reference, Agent agent, Place place) {
        boolean writes = Usage.isWritten(reference) || Usage.isAddressed(reference);
        lowering.report(
                writes ? Problem.WRITE_WITHOUT_DISPLAY : Problem.PLAIN_READ,
                place,
                agent.getName(),
                temporal.getName());
    }

    /**
     * An agent reads only the history that it consults. Returns whether a read obeys this rule.
     *
     * @param input null when the agent does not consult the variable
     */
    boolean checkHistory(
            Temporal temporal, long age, Agent agent, org.tactus.core.psyc.Agent.Input input, Place place) {
        if (age < 0) {
            lowering.report(Problem.DEPTH_INVALID, place, "it is " + age);
        } else if (input == null) {
            lowering.report(Problem.READ_WITHOUT_CONSULT, place, agent.getName(), temporal.getName(), age);
        } else if (age > input.depth()) {
            lowering.report(Problem.DEPTH_EXCEEDED, place, age, temporal.getName(), input.depth());
        } else {
            return true;
        }
        return false;
    }

    /** An agent pushes only to the streams in its pushto, and pops only from the streams in its popfrom. */
    void checkStreamAccess(StreamChannel stream, boolean pushes, Place place) {
        if (!lowering.agent.ports().isAtEnd(stream, pushes)) {
            lowering.report(
                    Problem.STREAM_ACCESS, place, lowering.agent.name(), stream.name(), pushes ? "pushto" : "popfrom");
        }
    }

    /** The values that a channel keeps fit the limit on the size of an object. */
    void limitBuffer(CType type, long values, Place place) {
        if (type.size() * values > Limits.OBJECT_BYTES) {
            lowering.report(Problem.LIMIT, place, "this buffer", Limits.OBJECT_BYTES + " bytes");
        }
    }

    /** A variable has one displayer. All agents are registered first, since a reader may come before the writer. */
    void registerDisplays(Agent agent) {
        for (Display display : AgentLowering.members(agent, Display.class)) {
            for (DisplayEntry entry : display.getEntries()) {
                for (int i = 0; i < entry.getReaders().size(); i++) {
                    lowering.resolve(entry, PsycPackage.Literals.DISPLAY_ENTRY__READERS, i, Agent.class, "agent");
                }
                DisplayEntry first =
                        entry.getVariable().eIsProxy() ? null : displays.putIfAbsent(entry.getVariable(), entry);
                if (first != null && agentOf(first) != agent) {
                    Place place = lowering.places.of(entry, PsycPackage.Literals.DISPLAY_ENTRY__VARIABLE);
                    String where = lowering.places.of(first).seenFrom(place);
                    lowering.report(
                            Problem.DISPLAYERS,
                            place,
                            entry.getVariable().getName(),
                            agentOf(first).getName(),
                            where);
                }
            }
        }
    }

    private static Agent agentOf(DisplayEntry entry) {
        return (Agent) entry.eContainer().eContainer();
    }

    /** An agent consults a variable only if the displayer lists that agent, or lists no agent. */
    void checkReader(Temporal temporal, Agent reader, Place place) {
        DisplayEntry display = displays.get(temporal);
        if (display != null
                && !display.getReaders().isEmpty()
                && !display.getReaders().contains(reader)) {
            String where = lowering.places.of(display).seenFrom(place);
            lowering.report(Problem.READER_NOT_LISTED, place, reader.getName(), temporal.getName(), where);
        }
    }

    /** A stream has at most one consumer. */
    void registerEnd(Stream stream, Agent agent, boolean producer, Place place) {
        if (producer) {
            produced.add(stream);
            return;
        }
        Agent first = consumers.putIfAbsent(stream, agent);
        if (first != null && first != agent) {
            lowering.report(Problem.STREAM_CONSUMERS, place, stream.getName(), first.getName());
        }
    }

    /** A temporal variable is on the source of its clock, and a stream on that of its first end. */
    void checkSource(Channel channel, String agent, Source source, Place place) {
        Source expected;
        if (channel instanceof Temporal temporal) {
            expected = lowering.channels.of(temporal).clock() == null
                    ? source
                    : lowering.channels.of(temporal).clock().source();
        } else {
            expected = streamSources.computeIfAbsent((Stream) channel, key -> source);
        }
        if (!expected.equals(source)) {
            lowering.report(Problem.CHANNEL_SOURCES, place, channel.getName(), expected.name(), agent, source.name());
        }
    }

    /** Warns of each stream that has a producer and no consumer. */
    void reportUnreadStreams() {
        produced.stream()
                .filter(stream -> !consumers.containsKey(stream))
                .forEach(stream -> lowering.report(
                        Problem.STREAM_UNREAD, lowering.channels.of(stream).place(), stream.getName()));
    }
}

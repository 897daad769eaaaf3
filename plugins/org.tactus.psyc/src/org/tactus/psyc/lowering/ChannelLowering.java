package org.tactus.psyc.lowering;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.tactus.core.c.CType;
import org.tactus.core.c.Initial;
import org.tactus.core.c.Types;
import org.tactus.core.diagnostics.Limits;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.Problem;
import org.tactus.core.psyc.StreamChannel;
import org.tactus.core.psyc.TemporalVariable;
import org.tactus.core.time.Clock;
import org.tactus.core.time.Source;
import org.tactus.psyc.model.Agent;
import org.tactus.psyc.model.Channel;
import org.tactus.psyc.model.Display;
import org.tactus.psyc.model.DisplayEntry;
import org.tactus.psyc.model.PsycPackage;
import org.tactus.psyc.model.Stream;
import org.tactus.psyc.model.Temporal;

/** Temporal variables and streams, and the rules that relate the agents at their ends. */
final class ChannelLowering {
    private final Lowering lowering;
    private final Map<Temporal, TemporalVariable> temporals = new LinkedHashMap<>();
    private final Map<Stream, StreamChannel> streams = new LinkedHashMap<>();
    private final Map<Temporal, DisplayEntry> displays = new HashMap<>();
    private final Map<Stream, Agent> consumers = new HashMap<>();
    private final Set<Stream> produced = new HashSet<>();
    private final Map<Stream, Source> streamSources = new HashMap<>();

    ChannelLowering(Lowering lowering) {
        this.lowering = lowering;
    }

    List<TemporalVariable> temporals() {
        return List.copyOf(temporals.values());
    }

    List<StreamChannel> streams() {
        return List.copyOf(streams.values());
    }

    /** Its clock is null after an error. */
    TemporalVariable of(Temporal temporal) {
        return temporals.get(temporal);
    }

    StreamChannel of(Stream stream) {
        return streams.get(stream);
    }

    void lower(Channel channel) {
        Place place = lowering.places.ofName(channel);
        String name = channel.getName();
        CType type = Types.unqualified(lowering.types.derived(
                lowering.types.base(channel.getSpecifiers()), channel.getPointers(), channel.getSuffixes()));
        if (channel instanceof Temporal temporal) {
            Initial initial = lowering.initializers.lowerStatic(temporal.getInitializer(), type, false);
            type = lowering.types.object(
                    lowering.initializers.completed(type, initial, place), "a temporal variable", place);
            Clock clock = lowering.clocks
                    .named(temporal, PsycPackage.Literals.TEMPORAL__CLOCK)
                    .orElse(null);
            temporals.put(temporal, new TemporalVariable(temporals.size(), name, type, initial, clock, place));
        } else {
            type = type.isArray()
                    ? lowering.types.refuse("a stream", place, "wrap an array in a struct to make it a message")
                    : lowering.types.object(type, "a stream", place);
            Stream stream = (Stream) channel;
            int capacity =
                    lowering.counts.size(1, Limits.STREAM_CAPACITY, stream.getCapacity(), Problem.STREAM_CAPACITY);
            limitBuffer(type, capacity, place);
            streams.put(stream, new StreamChannel(streams.size(), name, type, capacity, place));
        }
        if (Types.anyPart(type, CType::isPointer)) {
            lowering.report(Problem.POINTER_IN_CHANNEL, place, name);
        }
    }

    void limitBuffer(CType type, long values, Place place) {
        if (type.size() * values > Limits.OBJECT_BYTES) {
            lowering.report(Problem.LIMIT, place, "this buffer", Limits.OBJECT_BYTES + " bytes");
        }
    }

    /** Runs for all agents before any is lowered, since a reader may come before the writer. */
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

    void checkReader(Temporal temporal, Agent reader, Place place) {
        DisplayEntry display = displays.get(temporal);
        if (display != null
                && !display.getReaders().isEmpty()
                && !display.getReaders().contains(reader)) {
            String where = lowering.places.of(display).seenFrom(place);
            lowering.report(Problem.READER_NOT_LISTED, place, reader.getName(), temporal.getName(), where);
        }
    }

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
            expected =
                    of(temporal).clock() == null ? source : of(temporal).clock().source();
        } else {
            expected = streamSources.computeIfAbsent((Stream) channel, key -> source);
        }
        if (!expected.equals(source)) {
            lowering.report(Problem.CHANNEL_SOURCES, place, channel.getName(), expected.name(), agent, source.name());
        }
    }

    void reportUnreadStreams() {
        produced.stream()
                .filter(stream -> !consumers.containsKey(stream))
                .forEach(stream ->
                        lowering.report(Problem.STREAM_UNREAD, of(stream).place(), stream.getName()));
    }
}

package org.tactus.psyc.lowering;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.tactus.core.c.CType;
import org.tactus.core.c.Initial;
import org.tactus.core.c.Types;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.psyc.StreamChannel;
import org.tactus.core.psyc.TemporalVariable;
import org.tactus.core.time.Clock;
import org.tactus.psyc.model.Channel;
import org.tactus.psyc.model.PsycPackage;
import org.tactus.psyc.model.Stream;
import org.tactus.psyc.model.Temporal;

/** Lowers the declarations of temporal variables and streams. */
final class ChannelLowering {
    private final Lowering lowering;
    private final Map<Temporal, TemporalVariable> temporals = new LinkedHashMap<>();
    private final Map<Stream, StreamChannel> streams = new LinkedHashMap<>();

    ChannelLowering(Lowering lowering) {
        this.lowering = lowering;
    }

    List<TemporalVariable> temporals() {
        return List.copyOf(temporals.values());
    }

    List<StreamChannel> streams() {
        return List.copyOf(streams.values());
    }

    /** Returns the lowered variable, whose clock is null after an error. */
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
            int capacity = lowering.channelRules.capacity(stream);
            lowering.channelRules.limitBuffer(type, capacity, place);
            streams.put(stream, new StreamChannel(streams.size(), name, type, capacity, place));
        }
        lowering.channelRules.checkType(name, type, place);
    }
}

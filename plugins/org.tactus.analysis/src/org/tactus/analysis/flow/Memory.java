package org.tactus.analysis.flow;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import org.tactus.core.c.CType;
import org.tactus.core.c.IntegerType;
import org.tactus.core.c.Types;
import org.tactus.core.diagnostics.Place;

/** Reads and writes the objects of one agent, on symbolic values. */
final class Memory {
    /** An index that may select more elements than this hides the flow. */
    private static final int MOST_ELEMENTS = 256;

    final Sources sources = new Sources();
    final Tracking tracking = new Tracking();

    /** All that unreadable C has been given, and may give back. */
    final Region.Slot outside;

    /** The samples that the action reads. */
    final Region.Slot read;

    /** What the action hands to C or to a stream. */
    final Region.Slot handed;

    /** The values of the slots before the first action. Those of constants stay. */
    final Map<Region.Slot, Value.Known> initial = new HashMap<>();

    /** The values of the followed slots at the start of the action. */
    Map<Region.Slot, Value.Known> entry = Map.of();

    private final Map<CType, Shape> shapes = new IdentityHashMap<>();
    private final IntConsumer budget;

    Memory(IntConsumer budget) {
        this.budget = budget;
        outside = newSlot("the state of C code", Region.Kind.KEPT);
        read = newSlot("its result", Region.Kind.TEMPORARY);
        handed = newSlot("an argument", Region.Kind.TEMPORARY);
    }

    void spend(int steps) {
        budget.accept(steps);
    }

    Shape shapeOf(CType type) {
        return shapes.computeIfAbsent(type, Shape::new);
    }

    Region newRegion(String name, Region.Kind kind, CType type) {
        return new Region(name, kind, shapeOf(type), Shape.bitsOf(type));
    }

    Region.Slot newSlot(String name, Region.Kind kind) {
        return new Region.Slot(newRegion(name, kind, IntegerType.INT), 0);
    }

    Value get(State state, Region.Slot slot) {
        Region region = slot.region();
        Value value = state.written.get(slot);
        if (value != null) {
            return value;
        }
        if (region.kind == Region.Kind.CONSTANT || region.kind == Region.Kind.TEMPORARY) {
            return Value.of(initial.get(slot), Flow.NONE);
        }
        Flow held = sources.flowOf(new Sources.Held(slot));
        return region.sharing == null ? Value.of(entry.get(slot), held) : Value.of(held.perhaps(region.sharing));
    }

    void set(State state, Region.Slot slot, Value value, Place place) {
        Flow flow = value.flow();
        for (Map.Entry<State.Guard, Flow> guard : state.guards.entrySet()) {
            guard.getKey().assigned.putIfAbsent(slot, place);
            flow = guard.getKey().isLeft ? flow.and(guard.getValue()) : flow;
        }
        Value.Known known = slot.region().isUnsteady ? null : value.known();
        state.written.put(slot, Value.of(known, flow.through(new Access(true, slot.region().name, place))));
    }

    /** Adds a stamp to one of the analysis's own slots. */
    void note(State state, Region.Slot slot, Flow flow) {
        state.written.put(slot, get(state, slot).and(flow));
    }

    /** Notes that the analysis would like to know a value, which it can if the value comes from the agent's state. */
    void want(Value value) {
        if (value.known() == null) {
            stateBehind(value).forEach(tracking::follow);
        }
    }

    /** Returns the slots from which a value is computed, or none if it also depends on something from outside. */
    List<Region.Slot> stateBehind(Value value) {
        List<Region.Slot> slots = new ArrayList<>();
        for (int number : value.flow().possible.stream().toArray()) {
            Sources.Source source = sources.get(number);
            if (source instanceof Sources.Held held && !held.slot().equals(outside)) {
                slots.add(held.slot());
            } else if (source != Sources.NOW) {
                return List.of();
            }
        }
        return slots;
    }

    /** Reads an object of a type. The width is that of a bit-field, or -1. */
    Value load(State state, Value pointer, CType type, int width, Place place) {
        if (width >= 0 || type.isScalar()) {
            Value value = loadBits(state, pointer, width >= 0 ? width : Shape.bitsOf(type), place);
            return width < 0 && suits(value.known(), type) && !Types.isVolatile(type) ? value : Value.of(value.flow());
        }
        return Value.ofParts(shapeOf(type).parts.stream()
                .map(part -> loadBits(state, moved(pointer, part.start()), part.end() - part.start(), place))
                .toList());
    }

    private static boolean suits(Value.Known known, CType type) {
        if (known instanceof Value.Scalar number) {
            return number.type() == null || number.type() == type.asArithmetic();
        }
        if (known instanceof Value.Count count) {
            return count.type() == type.asArithmetic();
        }
        return known instanceof Value.Residue ? type.isInteger() : type.isPointer();
    }

    static Value moved(Value pointer, long bits) {
        return pointer.known() instanceof Value.Address address
                ? Value.of(address.plus(bits), pointer.flow())
                : pointer;
    }

    Value loadBits(State state, Value pointer, long bits, Place place) {
        spend(1);
        if (!(pointer.known() instanceof Value.Address address)) {
            want(pointer);
            Flow any = get(state, outside).flow();
            any = pointer.number() == null ? any.and(contentsOf(state, tracking.addressed())) : any;
            return Value.of(any.perhaps(lostPointer(place)).and(pointer.flow()));
        }
        Region region = address.region();
        if (region.kind == Region.Kind.SAMPLES) {
            Flow flow = samples(address, bits, place).and(pointer.flow());
            note(state, read, flow);
            return Value.of(flow);
        }
        if (address.count() > MOST_ELEMENTS) {
            return Value.of(contentsOf(state, List.of(region))
                    .perhaps(lostIndex(region, place))
                    .and(pointer.flow()));
        }
        Cause cause = address.count() == 1 ? null : lostIndex(region, place);
        Value value = null;
        for (long i = 0; i < address.count(); i++) {
            Value one = partsAt(
                    region,
                    address.offset() + i * address.stride(),
                    bits,
                    place,
                    part -> get(state, new Region.Slot(region, part)));
            value = value == null ? one : value.or(cause, one, cause);
        }
        return value.and(pointer.flow());
    }

    private Value partsAt(Region region, long start, long bits, Place place, IntFunction<Value> valueOf) {
        List<Shape.Range> parts = region.shape.parts;
        Flow flow = Flow.NONE;
        for (int i = region.shape.firstAfter(start);
                i < parts.size() && parts.get(i).start() < start + bits;
                i++) {
            Shape.Range part = parts.get(i);
            Value value = valueOf.apply(i);
            if (part.start() == start && part.end() == start + bits) {
                return value;
            }
            boolean isBlurred = part.isBlurred() && (part.start() < start || part.end() > start + bits);
            flow = flow.and(isBlurred ? value.flow().perhaps(blurred(region, place)) : value.flow());
        }
        return Value.of(flow);
    }

    private Flow samples(Value.Address address, long bits, Place place) {
        Region region = address.region();
        long last = address.offset() + address.stride() * (address.count() - 1);
        int newest = ageAt(region, address.offset());
        int oldest = ageAt(region, last);
        Access access = new Access(
                false, "$[" + (newest == oldest ? newest : newest + " to " + oldest) + "]" + region.name, place);
        IntFunction<Value> valueOf = part -> Value.of(
                sources.flowOf(new Sources.Sample(region, part, newest, oldest)).through(access));
        long count = address.stride() % region.bits == 0 ? 1 : Math.min(address.count(), region.bits);
        Cause cause = lostIndex(region, place);
        Flow flow = null;
        for (long i = 0; i < count; i++) {
            spend(1);
            long start = Math.floorMod(address.offset() + i * address.stride(), region.bits);
            Flow one = partsAt(region, start, bits, place, valueOf).flow();
            flow = flow == null ? one : flow.or(cause, one, cause);
        }
        return flow;
    }

    private static int ageAt(Region samples, long offset) {
        return (int) Math.max(0, Math.min(samples.input.depth(), offset / samples.bits));
    }

    /** Returns the flow of a value that is computed from all of some objects. */
    Flow contentsOf(State state, Collection<Region> regions) {
        Flow flow = Flow.NONE;
        for (Region region : regions) {
            for (Region.Slot slot : region.kind == Region.Kind.CONSTANT ? List.<Region.Slot>of() : region.slots()) {
                spend(1);
                flow = flow.and(
                        region.kind == Region.Kind.SAMPLES
                                ? sources.flowOf(new Sources.Sample(region, slot.part(), 0, region.input.depth()))
                                : get(state, slot).flow());
            }
        }
        return flow;
    }

    /** Writes an object of a type. The width is that of a bit-field, or -1. */
    void store(State state, Value pointer, CType type, int width, Value value, Place place) {
        if (width >= 0 || type.isScalar()) {
            storeBits(
                    state,
                    pointer,
                    width >= 0 ? width : Shape.bitsOf(type),
                    width >= 0 ? Value.of(value.flow()) : value,
                    place);
            return;
        }
        List<Shape.Range> parts = shapeOf(type).parts;
        boolean isSplit = value.parts() != null && value.parts().size() == parts.size();
        for (int i = 0; i < parts.size(); i++) {
            Shape.Range part = parts.get(i);
            Value own = isSplit ? value.parts().get(i) : value == Value.ZERO ? value : Value.of(value.flow());
            storeBits(state, moved(pointer, part.start()), part.end() - part.start(), own, place);
        }
    }

    void storeBits(State state, Value pointer, long bits, Value value, Place place) {
        if (!(pointer.known() instanceof Value.Address address)) {
            want(pointer);
            note(state, handed, value.flow());
            escape(value);
            // An address that is a number belongs to a device.
            List<Region> targets = pointer.number() == null ? tracking.addressed() : List.of();
            scramble(state, targets, value.flow().and(pointer.flow()), lostPointer(place));
        } else if (address.region().isWritable() && address.count() > MOST_ELEMENTS) {
            blur(state, address.region(), value.flow().and(pointer.flow()), lostIndex(address.region(), place));
        } else if (address.region().isWritable()) {
            Cause doubt = address.count() == 1 ? null : lostIndex(address.region(), place);
            for (long i = 0; i < address.count(); i++) {
                long start = address.offset() + i * address.stride();
                storeAt(
                        state,
                        address.region(),
                        new Shape.Range(start, start + bits, false),
                        value,
                        pointer.flow(),
                        doubt,
                        place);
            }
        }
    }

    private void storeAt(
            State state, Region region, Shape.Range range, Value value, Flow index, Cause doubt, Place place) {
        List<Shape.Range> parts = region.shape.parts;
        Value stored = region.kind == Region.Kind.DISPLAYED ? value.and(sources.flowOf(Sources.NOW)) : value;
        for (int i = region.shape.firstAfter(range.start());
                i < parts.size() && parts.get(i).start() < range.end();
                i++) {
            spend(1);
            Shape.Range part = parts.get(i);
            Region.Slot slot = new Region.Slot(region, i);
            Value own = stored;
            if (part.start() < range.start() || part.end() > range.end()) {
                own = Value.of(get(state, slot).flow().and(stored.flow()).perhaps(blurred(region, place)));
            } else if (part.end() - part.start() < range.end() - range.start() && value != Value.ZERO) {
                own = Value.of(stored.flow());
            }
            set(state, slot, (doubt == null ? own : get(state, slot).or(doubt, own, doubt)).and(index), place);
        }
    }

    /** Notes that unreadable C has got hold of the addresses in a value. */
    void escape(Value value) {
        if (value.known() instanceof Value.Address address) {
            tracking.escape(address.region());
        } else if (value.parts() != null) {
            value.parts().forEach(this::escape);
        }
    }

    /** Lets unseen code keep a flow, and write anything that it knows to some objects. Returns what it may know. */
    Flow scramble(State state, Collection<Region> targets, Flow given, Cause cause) {
        Flow known = state.guards.values().stream()
                .reduce(get(state, outside).flow().and(given), Flow::and)
                .perhaps(cause);
        state.written.put(outside, Value.of(known));
        targets.forEach(region -> blur(state, region, known, cause));
        return known;
    }

    private void blur(State state, Region region, Flow given, Cause cause) {
        Flow written = region.kind == Region.Kind.DISPLAYED ? given.and(sources.flowOf(Sources.NOW)) : given;
        for (Region.Slot slot : region.slots()) {
            spend(1);
            state.written.put(
                    slot, Value.of(get(state, slot).flow().and(written).perhaps(cause)));
        }
    }

    private static Cause lostPointer(Place place) {
        return Cause.hidden("the pointer in " + Cause.quoted(place) + " may lead anywhere", place);
    }

    private static Cause lostIndex(Region region, Place place) {
        return Cause.hidden(Cause.quoted(place) + " may be any element of " + region.name, place);
    }

    private static Cause blurred(Region region, Place place) {
        return Cause.hidden(
                Cause.quoted(place) + " is a piece of " + region.name + " that is not followed by itself", place);
    }
}

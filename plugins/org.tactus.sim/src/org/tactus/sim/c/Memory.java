package org.tactus.sim.c;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tactus.core.c.Variable;
import org.tactus.core.diagnostics.Limits;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.Problem;

/**
 * The objects of a simulation, each in its own byte array. A pointer holds the number of an object and an offset into
 * that object, so that every access through a pointer can be checked.
 */
public final class Memory {
    private final Faults faults;
    // Object 0 is where the null pointer points.
    private final List<byte[]> objects = new ArrayList<>(List.of(new byte[0]));
    private final Map<Variable, Long> variables = new HashMap<>();
    private long allocated;

    public Memory(Faults faults) {
        this.faults = faults;
    }

    /** Returns zeroed bytes, which count against the simulation's memory limit. */
    public byte[] reserve(long size, Place place) {
        allocated += size;
        if (allocated > Limits.SIMULATED_BYTES) {
            throw Problem.LIMIT
                    .at(place, "the simulated memory", Limits.SIMULATED_BYTES + " bytes")
                    .toException();
        }
        return new byte[(int) size];
    }

    public long allocate(long size, Place place) {
        objects.add(reserve(size, place));
        return (long) (objects.size() - 1) << Integer.SIZE;
    }

    long addressOf(Variable variable) {
        return variables.computeIfAbsent(variable, key -> allocate(key.type().size(), key.place()));
    }

    public byte[] bytesOf(Variable variable) {
        return objects.get(objectOf(addressOf(variable)));
    }

    static int offsetOf(long pointer) {
        return (int) pointer;
    }

    private static int objectOf(long pointer) {
        return (int) (pointer >>> Integer.SIZE);
    }

    /** Returns the bytes of the object into which a pointer points. Throws a diagnostic if the access is invalid. */
    public byte[] access(long pointer, long size, Place place) {
        int object = objectOf(pointer);
        if (object <= 0 || object >= objects.size()) {
            throw faults.undefined(place, "this follows a " + (object == 0 ? "null" : "made-up") + " pointer");
        }
        byte[] bytes = objects.get(object);
        if (offsetOf(pointer) < 0 || offsetOf(pointer) + size > bytes.length) {
            throw faults.undefined(place, "this pointer leads outside its object");
        }
        return bytes;
    }

    long move(long pointer, long elements, long size, Place place) {
        long length = access(pointer, 0, place).length;
        long offset = offsetOf(pointer) + elements * size;
        if (elements > length || elements < -length || offset < 0 || offset > length) {
            throw faults.undefined(place, "this pointer leads outside its object");
        }
        return pointer + elements * size;
    }

    /** Returns the distance in bytes between two pointers, which must point into the same object. */
    long distance(long to, long from, Place place) {
        if (objectOf(to) != objectOf(from)) {
            throw faults.undefined(place, "this relates pointers into different objects");
        }
        return to - from;
    }

    void copy(long from, long to, long size, Place place) {
        System.arraycopy(access(from, size, place), offsetOf(from), access(to, size, place), offsetOf(to), (int) size);
    }
}

package org.tactus.sim.c;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.tactus.core.c.CType;
import org.tactus.core.c.Variable;
import org.tactus.core.diagnostics.Limits;
import org.tactus.core.diagnostics.Place;

/**
 * The objects of a simulation, each in its own byte array. A pointer is the id of an object times 2^32, plus a signed
 * offset into that object. So every access can be checked, even after the pointer has been an integer. An id tells
 * where its object lives, and comes again only after 2^29 further objects, so that a dangling pointer finds nothing.
 */
public final class Memory {
    private static final int SERIAL_BITS = 29;
    private static final int SERIAL_MASK = (1 << SERIAL_BITS) - 1;
    private static final int STATIC = 1;
    private static final int FRAME = 2;
    private static final int HEAP = 3;
    /** What Java needs for an object, besides the object's bytes. */
    private static final int OVERHEAD = 96;
    /** An address below this one is taken to be a member or an element of what the null pointer points to. */
    private static final long NULL_ZONE = 1 << 16;

    final OrderWatch order;

    private final Faults faults;
    private final Map<Variable, Block> variables = new HashMap<>();
    /** Each live block is at the index that the low bits of its id give. At most half of the slots are taken. */
    private Block[] slots = emptySlots(1 << 8);

    private int live;
    private int serial;
    private long allocated;
    private Block[] frames = new Block[64];
    private int frameCount;
    private long frameBytes;

    Memory(Faults faults) {
        this.faults = faults;
        this.order = new OrderWatch(this, faults);
    }

    private static Block[] emptySlots(int count) {
        Block[] empty = new Block[count];
        Arrays.fill(empty, Block.NONE);
        return empty;
    }

    static int offsetOf(long pointer) {
        return (int) pointer;
    }

    static int idOf(long pointer) {
        return (int) (pointer - Integer.MIN_VALUE >>> Integer.SIZE);
    }

    /** Returns whether a pointer comes from an object of the simulation, and not from a number. */
    static boolean isSimulated(long pointer) {
        return idOf(pointer) >> SERIAL_BITS >= STATIC;
    }

    /** Returns zeroed bytes, which count against the simulation's memory limit. */
    public byte[] reserve(long size, Place place) {
        if (size < 0 || size > Limits.SIMULATED_BYTES - allocated) {
            throw faults.limit(place, "the simulated memory", Limits.SIMULATED_BYTES + " bytes");
        }
        allocated += size;
        return new byte[(int) size];
    }

    private Block create(int kind, long size, CType type, Place place) {
        byte[] bytes = reserve(size, place);
        allocated += OVERHEAD;
        if (2 * ++live > slots.length) {
            grow();
        }
        do {
            serial = serial + 1 & SERIAL_MASK;
        } while (slots[serial & slots.length - 1] != Block.NONE);
        Block block = new Block(kind << SERIAL_BITS | serial, bytes, type);
        slots[serial & slots.length - 1] = block;
        return block;
    }

    private void grow() {
        Block[] larger = emptySlots(2 * slots.length);
        for (Block block : slots) {
            if (block != Block.NONE) {
                larger[block.id & larger.length - 1] = block;
            }
        }
        slots = larger;
    }

    private void destroy(Block block) {
        slots[block.id & slots.length - 1] = Block.NONE;
        live--;
        allocated -= block.bytes.length + OVERHEAD;
    }

    /** Creates an object that lives for the whole run. The type may be null. */
    Block createStatic(long size, CType type, Place place) {
        return create(STATIC, size, type, place);
    }

    /** Creates an object that lives for the whole run, and returns its address. */
    public long allocate(CType type, Place place) {
        return createStatic(type.size(), type, place).address();
    }

    /** Creates an object through which the simulator passes a value. The program has no name for it. */
    long createScratch(CType type, Place place) {
        Block block = createStatic(type.size(), type, place);
        block.frameIndex = Integer.MAX_VALUE;
        return block.address();
    }

    Block createOnHeap(long size, Place place) {
        return create(HEAP, size, null, place);
    }

    void free(long pointer, Place place) {
        Block block = find(pointer);
        boolean onHeap = idOf(pointer) >> SERIAL_BITS == HEAP;
        if (!onHeap || offsetOf(pointer) != 0) {
            throw faults.undefined(place, "this frees a pointer that malloc did not return");
        }
        if (block == null) {
            throw faults.undefined(place, "this frees an object twice");
        }
        destroy(block);
    }

    /** Creates an object that lives until the running function returns. The type may be null. */
    Block createInFrame(long size, CType type, Place place) {
        if (size < 0 || size > Limits.SIMULATED_STACK_BYTES - frameBytes) {
            throw faults.fault(
                    place,
                    "the stack overflows, because the local variables take over " + Limits.SIMULATED_STACK_BYTES
                            + " bytes");
        }
        if (frameCount == frames.length) {
            frames = Arrays.copyOf(frames, 2 * frameCount);
        }
        Block block = create(FRAME, size, type, place);
        frameBytes += size;
        block.frameIndex = frameCount;
        frames[frameCount++] = block;
        return block;
    }

    int frameMark() {
        return frameCount;
    }

    /** Ends the life of the local objects that were created after a mark. */
    void releaseFrames(int mark) {
        while (frameCount > mark) {
            Block block = frames[--frameCount];
            frames[frameCount] = null;
            frameBytes -= block.bytes.length;
            destroy(block);
        }
    }

    /** Ends the life of a local object and of all later ones, unless it has ended already. */
    long releaseFrom(long address) {
        Block block = find(address);
        if (block != null) {
            releaseFrames(block.frameIndex);
        }
        return 0;
    }

    /** Notes that compiled code takes the address of an object that lives for the whole run, and returns it. */
    long expose(long address) {
        Block block = find(address);
        if (block != null) {
            block.isAddressed = true;
        }
        return address;
    }

    Block blockOf(Variable variable) {
        Block block = variables.get(variable);
        if (block == null) {
            block = createStatic(variable.type().size(), variable.type(), variable.place());
            block.variable = variable;
            block.name = variable.name();
            variables.put(variable, block);
        }
        return block;
    }

    public byte[] bytesOf(Variable variable) {
        return blockOf(variable).bytes;
    }

    /** Returns all the bytes of a live object. */
    public byte[] bytesAt(long address) {
        return find(address).bytes;
    }

    /** Returns the live block from which a pointer comes, or null. */
    Block find(long pointer) {
        int id = idOf(pointer);
        Block block = slots[id & slots.length - 1];
        return block.id == id && block != Block.NONE ? block : null;
    }

    /** Returns the bytes of the object into which a pointer points. Throws if so many bytes cannot be read there. */
    byte[] readable(long pointer, int size, Place place) {
        int id = (int) (pointer >>> Integer.SIZE);
        Block[] all = slots;
        Block block = all[id & all.length - 1];
        if (block.id == id && (pointer & 0xffffffffL) + size <= block.readLimit && order.isIdle()) {
            return block.bytes;
        }
        return inspect(pointer, size, false, place);
    }

    /** Returns the bytes of the object into which a pointer points. Throws if so many bytes cannot be written there. */
    byte[] writable(long pointer, int size, Place place) {
        int id = (int) (pointer >>> Integer.SIZE);
        Block[] all = slots;
        Block block = all[id & all.length - 1];
        if (block.id == id && (pointer & 0xffffffffL) + size <= block.writeLimit && order.isIdle()) {
            return block.bytes;
        }
        return inspect(pointer, size, true, place);
    }

    /** Does all the checks of an access. A write of a whole object makes the object's value known. */
    byte[] inspect(long pointer, long size, boolean writes, Place place) {
        Block block = require(pointer, place);
        long offset = offsetOf(pointer);
        boolean fits = offset >= 0 && size >= 0 && size <= block.bytes.length - offset;
        if (block.unknownBecause() != null && (!writes || block.foreign && !fits)) {
            String what = block.name == null ? "the value of this object" : "the value of '" + block.name + "'";
            throw new Unavailable(place, what, block.unknownBecause());
        }
        if (!fits) {
            throw outside(block, place);
        }
        if (writes && block.isConstant()) {
            throw faults.undefined(place, "this writes to " + (block.name == null ? "a string" : constant(block)));
        }
        if (writes && size == block.bytes.length && !block.foreign) {
            block.setUnknown(null);
        }
        order.note(block, (int) offset, (int) size, writes);
        return block.bytes;
    }

    private static String constant(Block block) {
        return "the constant '" + block.name + "'";
    }

    private RuntimeException outside(Block block, Place place) {
        String size = block.bytes.length + (block.bytes.length == 1 ? " byte" : " bytes");
        String object = block.name == null ? " of " + size : ", the " + size + " of '" + block.name + "'";
        return faults.undefined(place, "this pointer leads outside its object" + object);
    }

    /** Returns the live block from which a pointer comes, or throws the reason why there is none. */
    Block require(long pointer, Place place) {
        Block block = find(pointer);
        if (block != null) {
            return block;
        }
        if (pointer >= NULL_ZONE && pointer >>> Integer.SIZE == 0) {
            throw hardware(place);
        }
        String what =
                switch (idOf(pointer) >> SERIAL_BITS) {
                    case FRAME -> "a pointer to a local variable of a function that has returned";
                    case HEAP -> "a pointer to an object that has been freed";
                    default -> pointer > -NULL_ZONE && pointer < NULL_ZONE ? "a null pointer" : "a made-up pointer";
                };
        throw faults.undefined(place, "this follows " + what);
    }

    static Unavailable hardware(Place place) {
        return new Unavailable(place, Unavailable.HARDWARE, "");
    }

    /** Adds to a pointer, which must stay inside its object or just past the end. */
    long moveInside(long pointer, long elements, long size, Place place) {
        Block block = require(pointer, place);
        long length = block.bytes.length;
        long offset = offsetOf(pointer) + elements * size;
        if ((elements > length || elements < -length || offset < 0 || offset > length) && !block.foreign) {
            throw outside(block, place);
        }
        return pointer + elements * size;
    }

    /** Checks a sum that may have left the addresses that belong to its pointer's object. */
    long moveFar(long pointer, long elements, long size, Place place) {
        long moved = pointer + elements * size;
        if (isSimulated(pointer) && (elements != (int) elements || idOf(moved) != idOf(pointer))) {
            throw outside(require(pointer, place), place);
        }
        return moved;
    }

    /** Returns the distance in bytes between two pointers, which must come from the same object. */
    long distance(long to, long from, Place place) {
        if (areApart(to, from)) {
            throw faults.undefined(place, "this relates pointers into different objects");
        }
        return to - from;
    }

    static boolean areApart(long one, long other) {
        return idOf(one) != idOf(other) && (isSimulated(one) || isSimulated(other));
    }

    void copy(long from, long to, int size, Place place) {
        System.arraycopy(readable(from, size, place), offsetOf(from), writable(to, size, place), offsetOf(to), size);
    }

    /** Lets go of the objects on the heap, so that Java has room to report that it has run out of memory. */
    void dropHeap() {
        for (Block block : slots) {
            if (block.id >> SERIAL_BITS == HEAP) {
                destroy(block);
            }
        }
    }
}

package org.tactus.sim.c.library;

/** The functions that allocate and free memory. Each object starts at an address of any alignment. */
final class Heap implements Family {
    private final Access access;
    private final Caller caller;

    Heap(Access access) {
        this.access = access;
        caller = access.caller;
    }

    @Override
    public LibraryFunction find(String name) {
        return switch (name) {
            case "malloc" -> a -> allocate(a[0]);
            case "calloc" -> a -> allocate(Access.product(a[0], a[1]));
            case "aligned_alloc", "memalign" -> a -> allocate(a[1]);
            case "posix_memalign" -> a -> allocateAligned(a[0], a[1], a[2]);
            case "realloc" -> a -> resize(a[0], a[1]);
            case "reallocarray" -> a -> resize(a[0], Access.product(a[1], a[2]));
            case "free" -> a -> free(a[0]);
            default -> null;
        };
    }

    // Only a size that no machine has gives null. Whether a smaller request fails is not the simulator's to guess.
    private long allocate(long size) {
        if (size < 0) {
            access.setErrno(Access.ENOMEM);
            return 0;
        }
        long object = caller.allocate(size);
        access.handled(size);
        return object;
    }

    private long allocateAligned(long result, long alignment, long size) {
        if (Long.bitCount(alignment) != 1 || alignment % Access.POINTER != 0) {
            return Access.EINVAL;
        }
        long object = allocate(size);
        if (object == 0) {
            return Access.ENOMEM;
        }
        access.store(result, Access.POINTER, object);
        return 0;
    }

    // The object always moves, so that a use of the old pointer is always found.
    private long resize(long old, long size) {
        if (old != 0 && size == 0) {
            return free(old);
        }
        long object = allocate(size);
        if (old != 0 && object != 0) {
            new ByteFunctions(access).move(object, old, Math.min(size, caller.remaining(old)));
            free(old);
        }
        return object;
    }

    private long free(long object) {
        if (object != 0) {
            caller.free(object);
        }
        return 0;
    }
}

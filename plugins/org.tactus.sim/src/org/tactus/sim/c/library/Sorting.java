package org.tactus.sim.c.library;

import java.util.stream.IntStream;

/** {@code qsort} and {@code bsearch}. They make glibc's comparisons in glibc's order, so equal elements end up alike. */
final class Sorting implements Family {
    /** Elements larger than this stay in their places until all comparisons are made. */
    private static final int LARGEST_MOVED = 32;

    private final Caller caller;

    Sorting(Caller caller) {
        this.caller = caller;
    }

    @Override
    public LibraryFunction find(String name) {
        return switch (name) {
            case "qsort" -> a -> sort(a[0], a[1], a[2], a[3]);
            case "bsearch" -> a -> search(a[0], a[1], a[2], a[3], a[4]);
            default -> null;
        };
    }

    private long sort(long array, long count, long size, long compare) {
        long bytes = Access.product(count, size);
        if (bytes < 0) {
            throw caller.undefined("this sorts more elements than any array has");
        }
        if (bytes > 0) {
            caller.writable(array, bytes);
            MergeSort sort = new MergeSort(array, (int) count, (int) size, compare);
            sort.sort(0, (int) count);
            sort.move(0, (int) count);
        }
        return 0;
    }

    private long search(long key, long array, long count, long size, long compare) {
        long low = 0;
        long high = count;
        while (low != high) {
            long middle = low + high >>> 1;
            int order = (int) caller.call(compare, key, array + middle * size);
            caller.spend(1);
            if (order == 0) {
                return array + middle * size;
            }
            low = order > 0 ? middle + 1 : low;
            high = order < 0 ? middle : high;
        }
        return 0;
    }

    private final class MergeSort {
        private final long array;
        private final int size;
        private final long compare;
        /** For each position, the present index of the element that belongs there. */
        private final int[] order;

        MergeSort(long array, int count, int size, long compare) {
            this.array = array;
            this.size = size;
            this.compare = compare;
            caller.spend(count);
            order = IntStream.range(0, count).toArray();
        }

        void sort(int from, int to) {
            if (to - from < 2) {
                return;
            }
            int middle = from + (to - from) / 2;
            sort(from, middle);
            sort(middle, to);
            caller.spend(to - from);
            int[] merged = new int[to - from];
            int left = from;
            int right = middle;
            for (int i = 0; i < merged.length; i++) {
                boolean takesLeft =
                        right == to || left < middle && (int) caller.call(compare, element(left), element(right)) <= 0;
                merged[i] = order[takesLeft ? left++ : right++];
            }
            System.arraycopy(merged, 0, order, from, merged.length);
            if (size <= LARGEST_MOVED) {
                move(from, to);
            }
        }

        void move(int from, int to) {
            byte[] bytes = caller.writable(array, (long) order.length * size);
            int start = caller.offsetOf(array);
            byte[] moved = new byte[(to - from) * size];
            for (int i = from; i < to; i++) {
                System.arraycopy(bytes, start + order[i] * size, moved, (i - from) * size, size);
                order[i] = i;
            }
            System.arraycopy(moved, 0, bytes, start + from * size, moved.length);
        }

        private long element(int position) {
            return array + (long) order[position] * size;
        }
    }
}

package org.tactus.analysis.flow;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import org.tactus.core.c.CType;
import org.tactus.core.c.StructType;

/** Divides the bits of a type into the parts that carry a stamp each. A part never straddles a member of a union. */
final class Shape {
    /** An array with more parts than this is a single blurred part. */
    private static final int MOST_PARTS = 4096;

    /** The stand-in for a size that only the C compiler knows. */
    private static final long UNKNOWN_BITS = 1L << 32;

    final List<Range> parts = new ArrayList<>();

    /** The bits of a part. A blurred part holds several values that the analysis does not tell apart. */
    record Range(long start, long end, boolean isBlurred) {}

    Shape(CType type) {
        List<Range> leaves = new ArrayList<>();
        collect(type, 0, leaves);
        TreeSet<Long> cuts = new TreeSet<>();
        leaves.forEach(leaf -> cuts.addAll(List.of(leaf.start, leaf.end)));
        Map<Long, Range> byStart = new TreeMap<>();
        for (Range leaf : leaves) {
            for (long start : cuts.subSet(leaf.start, leaf.end)) {
                byStart.merge(
                        start,
                        new Range(start, cuts.higher(start), leaf.isBlurred),
                        (one, other) -> one.isBlurred ? one : other);
            }
        }
        parts.addAll(byStart.values());
    }

    static long bitsOf(CType type) {
        return type.isVoid() ? Byte.SIZE : type.size() < 0 ? UNKNOWN_BITS : type.size() * Byte.SIZE;
    }

    static long startOf(StructType.Field field) {
        return field.offset() * Byte.SIZE + field.shift();
    }

    private static void collect(CType type, long start, List<Range> leaves) {
        if (type.size() >= 0 && type.plain() instanceof StructType struct) {
            for (StructType.Field field : struct.fields()) {
                long at = start + startOf(field);
                if (field.isBitField()) {
                    leaves.add(new Range(at, at + field.width(), false));
                } else if (field.type().size() >= 0) {
                    collect(field.type(), at, leaves);
                }
            }
        } else if (type.size() >= 0 && type.plain() instanceof CType.Array array) {
            List<Range> element = new ArrayList<>();
            collect(array.element(), 0, element);
            if (element.size() * array.length() > MOST_PARTS) {
                leaves.add(new Range(start, start + bitsOf(type), true));
                return;
            }
            for (long i = 0; i < array.length(); i++) {
                long at = start + i * bitsOf(array.element());
                element.forEach(part -> leaves.add(new Range(at + part.start, at + part.end, part.isBlurred)));
            }
        } else {
            leaves.add(new Range(start, start + bitsOf(type), !type.isScalar()));
        }
    }

    /** Returns the index of the first part that ends after a bit. */
    int firstAfter(long bit) {
        int low = 0;
        int high = parts.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (parts.get(middle).end > bit) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }
}

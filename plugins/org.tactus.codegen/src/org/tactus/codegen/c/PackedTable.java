package org.tactus.codegen.c;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.tactus.core.system.FrameTable;

/** A table in the packed form that {@code tactus_schedule.h} describes. */
final class PackedTable {
    private static final int FRAMES_PER_MARK = 32;
    private static final int RARE_FRAME = 255;
    private static final int BYTES_PER_COMMON_FRAME = 8;
    private static final long LONGEST_COMMON_FRAME = 0xFFFF_FFFFL;
    private static final int DIGIT = 128;

    /** A frame without its date. The owner is one more than the agent's index, or 0 for nobody. */
    record Shape(long length, int owner) {
        private List<Integer> spelledOut() {
            List<Integer> bytes = new ArrayList<>(List.of(RARE_FRAME));
            for (long number : new long[] {owner, length}) {
                long rest = number;
                for (; rest >= DIGIT; rest /= DIGIT) {
                    bytes.add((int) (rest % DIGIT) + DIGIT);
                }
                bytes.add((int) rest);
            }
            return bytes;
        }
    }

    final List<Shape> common;
    final List<Integer> code = new ArrayList<>();
    final List<Long> markTimes = new ArrayList<>();
    final List<Integer> markOffsets = new ArrayList<>();

    PackedTable(FrameTable table) {
        List<Shape> shapes = new ArrayList<>();
        Map<Shape, Integer> savings = new LinkedHashMap<>();
        for (FrameTable.Frame frame : table.frames()) {
            Shape shape = new Shape(
                    frame.end() - table.startOf(shapes.size()),
                    frame.agent() == null ? 0 : frame.agent().index() + 1);
            shapes.add(shape);
            savings.merge(shape, shape.spelledOut().size() - 1, Integer::sum);
        }
        common = savings.keySet().stream()
                .filter(shape -> shape.length <= LONGEST_COMMON_FRAME && savings.get(shape) > BYTES_PER_COMMON_FRAME)
                .sorted(Comparator.comparing(savings::get, Comparator.reverseOrder()))
                .limit(RARE_FRAME)
                .toList();
        for (int i = 0; i < shapes.size(); i++) {
            if (i % FRAMES_PER_MARK == 0) {
                markTimes.add(table.startOf(i));
                markOffsets.add(code.size());
            }
            int index = common.indexOf(shapes.get(i));
            code.addAll(index < 0 ? shapes.get(i).spelledOut() : List.of(index));
        }
    }
}

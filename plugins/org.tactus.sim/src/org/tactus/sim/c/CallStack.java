package org.tactus.sim.c;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.tactus.core.diagnostics.Place;

/** The calls of C functions that are under way. A fault leaves them as they are, so that its message can list them. */
final class CallStack {
    private static final int SHOWN_AT_EACH_END = 6;

    private Call[] calls = new Call[64];
    private int depth;

    /** A call of a named function. */
    record Call(String function, Place site) {}

    int depth() {
        return depth;
    }

    void push(Call call) {
        if (depth == calls.length) {
            calls = Arrays.copyOf(calls, 2 * depth);
        }
        calls[depth++] = call;
    }

    void pop() {
        depth--;
    }

    Place innermostSite(Place otherwise) {
        return depth == 0 ? otherwise : calls[depth - 1].site;
    }

    void clear() {
        depth = 0;
    }

    /** Returns the functions with their lines, from the running one out to the caller. It is empty outside any call. */
    String describe(Place place, String caller) {
        if (depth == 0) {
            return "";
        }
        List<String> lines = new ArrayList<>();
        for (int level = depth; level >= 0; level--) {
            if (level == depth - SHOWN_AT_EACH_END && level > SHOWN_AT_EACH_END) {
                lines.add((level - SHOWN_AT_EACH_END + 1) + " more calls");
                level = SHOWN_AT_EACH_END - 1;
            }
            String at = Faults.shortly(level == depth ? place : calls[level].site);
            if (level > 0 || caller != null) {
                lines.add((level == 0 ? caller : calls[level - 1].function + "()") + " at " + at);
            }
        }
        return "; call stack: " + String.join(", ", lines);
    }
}

package org.tactus.psyc.preprocessor;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The pragmas of one translation unit that change what its C means. GCC ignores a pragma that it does not know. */
final class Pragmas {
    /** Stands for a layout that Tactus cannot tell. */
    private static final byte UNKNOWN = -1;

    private static final Pattern PACK =
            Pattern.compile("pack\\((?:(push|pop)(?:,[A-Za-z_]\\w*)?,?)?(1|2|4|8|16|0)?\\)");
    private static final Pattern SAVED_MACRO = Pattern.compile("(push|pop)_macro\\(\"(\\w+)\"\\)");

    final Set<String> weakNames = new HashSet<>();
    private final HostMacroTable macros;
    private final Deque<Byte> packs = new ArrayDeque<>();
    private final Map<String, Deque<Saved>> saved = new HashMap<>();
    private byte pack;
    private boolean isLost;

    private record Saved(Macro macro, Certainty certainty) {}

    Pragmas(HostMacroTable macros) {
        this.macros = macros;
    }

    /** Returns the largest alignment of a member: 0 for no limit, and a negative number if Tactus cannot tell. */
    byte pack() {
        return isLost ? UNKNOWN : pack;
    }

    void obey(String text, Certainty certainty) {
        String tight = text.replaceAll("\\s", "");
        Matcher packing = PACK.matcher(tight);
        Matcher saving = SAVED_MACRO.matcher(tight);
        noteSkipped(text, certainty);
        if (packing.matches()) {
            pack(String.valueOf(packing.group(1)), packing.group(2));
        } else if (saving.matches()) {
            save(saving.group(1).equals("push"), saving.group(2));
        } else if (text.startsWith("weak ")) {
            weakNames.add(text.substring("weak ".length()).strip());
        } else {
            isLost |= text.startsWith("scalar_storage_order") || text.startsWith("ms_struct");
        }
    }

    void noteSkipped(String text, Certainty certainty) {
        isLost |= certainty == Certainty.UNKNOWN && text.startsWith("pack");
    }

    private void pack(String action, String alignment) {
        if (action.equals("pop")) {
            pack = packs.isEmpty() ? pack : packs.pop();
            return;
        }
        if (action.equals("push")) {
            packs.push(pack);
        }
        if (alignment != null || !action.equals("push")) {
            pack = alignment == null ? 0 : Byte.parseByte(alignment);
        }
    }

    private void save(boolean pushes, String name) {
        Deque<Saved> stack = saved.computeIfAbsent(name, key -> new ArrayDeque<>());
        if (pushes) {
            stack.push(new Saved(macros.macros.get(name), macros.doubtAbout(name)));
        } else if (!stack.isEmpty()) {
            Saved earlier = stack.pop();
            macros.set(name, earlier.macro, earlier.certainty);
        }
    }
}

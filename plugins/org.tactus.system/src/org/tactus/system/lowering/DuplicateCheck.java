package org.tactus.system.lowering;

import java.util.HashMap;
import java.util.Map;
import org.tactus.core.diagnostics.Diagnostics;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.Problem;

/** Reports a declaration or a setting that is given twice. */
final class DuplicateCheck {
    private final Diagnostics diagnostics;
    private final Map<Object, Place> first = new HashMap<>();

    DuplicateCheck(Diagnostics diagnostics) {
        this.diagnostics = diagnostics;
    }

    /** Returns whether the key is new, and reports a duplicate if it is not. */
    boolean claim(Object key, String what, Place place) {
        Place earlier = first.putIfAbsent(key, place);
        if (earlier != null) {
            diagnostics.report(Problem.SYSTEM_DUPLICATE, place, what, earlier.seenFrom(place));
        }
        return earlier == null;
    }
}

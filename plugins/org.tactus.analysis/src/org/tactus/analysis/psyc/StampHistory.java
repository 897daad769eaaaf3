package org.tactus.analysis.psyc;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The stamps of the parts of a variable's published value, by date, as far back as a reader can look. */
final class StampHistory {
    private final List<Change> changes = new ArrayList<>();

    /** The stamps that the variable shows from a date on. */
    record Change(long date, Stamp[] parts) {}

    StampHistory(int parts) {
        Stamp[] none = new Stamp[parts];
        Arrays.fill(none, Stamp.NONE);
        changes.add(new Change(Long.MIN_VALUE, none));
    }

    void show(long date, Stamp[] parts) {
        Change last = changes.get(changes.size() - 1);
        for (int i = 0; i < parts.length; i++) {
            if (!parts[i].hasDatesOf(last.parts[i])) {
                changes.add(new Change(date, parts));
                return;
            }
        }
    }

    Stamp[] at(long date) {
        return changes.get(indexAt(date)).parts;
    }

    /** Returns the changes that matter from a date on. The first may lie before that date. */
    List<Change> from(long date) {
        return changes.subList(indexAt(date), changes.size());
    }

    void forgetBefore(long date) {
        changes.subList(0, indexAt(date)).clear();
    }

    private int indexAt(long date) {
        int low = 0;
        int high = changes.size() - 1;
        while (low < high) {
            int middle = (low + high + 1) >>> 1;
            if (changes.get(middle).date <= date) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return low;
    }
}

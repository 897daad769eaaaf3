package org.tactus.cli.tests;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** A synchronisation on a channel. Its date counts quanta, of which a test says how many make a time unit. */
record TimedEvent(int date, String channel) {
    /** The word without one event, or with it at the end of another date. */
    static List<TimedEvent> changed(List<TimedEvent> word, int index, int shift) {
        List<TimedEvent> changed = new ArrayList<>(word);
        TimedEvent event = changed.remove(index);
        if (shift != 0) {
            changed.add(new TimedEvent(Math.abs(event.date + shift), event.channel));
            changed.sort(Comparator.comparingInt(TimedEvent::date));
        }
        return changed;
    }
}

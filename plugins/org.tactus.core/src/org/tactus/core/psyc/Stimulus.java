package org.tactus.core.psyc;

import org.tactus.core.c.Part;
import org.tactus.core.time.Source;

/** Something that the outside world does to an application, at a date of its first source. */
public sealed interface Stimulus {
    long date();

    /** A tick of a source other than the first. */
    record Tick(long date, Source source) implements Stimulus {}

    /** A new value for an input, or for a part of an input. For a host type, only the value's text is known. */
    record Publish(long date, TemporalVariable variable, Part part, long bits, String text) implements Stimulus {}
}

package org.tactus.core.psyc;

import org.tactus.core.c.Part;
import org.tactus.core.time.Source;

/** Something that the outside world does to an application, at a date of its first source. */
public sealed interface Stimulus {
    long date();

    /** A tick of a source other than the first. */
    record Tick(long date, Source source) implements Stimulus {}

    /** A new value for an input, or a part of one. In a host type only its text is known. */
    record Publish(long date, TemporalVariable variable, Part part, long bits, String text) implements Stimulus {}
}

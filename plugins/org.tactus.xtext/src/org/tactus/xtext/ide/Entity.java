package org.tactus.xtext.ide;

import org.tactus.core.diagnostics.Place;

/**
 * Something that has a name.
 *
 * @param place where its name is declared
 * @param model what the language knows it as
 */
public record Entity(String name, Role role, Place place, Object model) {
    /** Whether another is this one, also when it comes from another parse of the same texts. */
    public boolean is(Entity other) {
        return place.offset() == other.place.offset()
                && name.equals(other.name)
                && place.file().path().equals(other.place.file().path());
    }
}

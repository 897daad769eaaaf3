package org.tactus.xtext.ide;

import org.tactus.core.diagnostics.Place;

/**
 * Something that has a name.
 *
 * @param place the place where the name is declared
 * @param model the object that represents the entity in its language
 */
public record Entity(String name, Role role, Place place, Object model) {
    /**
     * Returns whether another entity is the same as this one, even if it comes from another parse of the same texts.
     */
    public boolean is(Entity other) {
        return place.offset() == other.place.offset()
                && name.equals(other.name)
                && place.file().path().equals(other.place.file().path());
    }
}

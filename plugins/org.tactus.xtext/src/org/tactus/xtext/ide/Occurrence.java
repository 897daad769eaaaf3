package org.tactus.xtext.ide;

import org.tactus.core.diagnostics.Place;

/** A place that names an entity. For a name that a macro pastes together, the place is the use of that macro. */
public record Occurrence(Place place, Entity entity) {
    public boolean isDeclaration() {
        return place.file().path().equals(entity.place().file().path())
                && place.offset() == entity.place().offset();
    }

    /** Returns whether the name itself is written at this place. */
    public boolean isSpelt() {
        return place.expansion() == null && place.text().equals(entity.name());
    }
}

package org.tactus.xtext.ide;

import org.tactus.core.diagnostics.Place;

/** A place that names an entity. For a name that a macro pastes together, it is the use of that macro. */
public record Occurrence(Place place, Entity entity) {
    public boolean isDeclaration() {
        return place.file() == entity.place().file()
                && place.offset() == entity.place().offset();
    }

    /** Whether the name itself stands here. */
    public boolean isSpelt() {
        return place.expansion() == null && place.text().equals(entity.name());
    }
}

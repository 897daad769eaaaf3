package org.tactus.xtext.live;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;

/**
 * A part of a live model.
 *
 * @param feature null for the whole element
 * @param index the position in a list, or {@link #WHOLE}
 */
public record Location(EObject element, EStructuralFeature feature, int index) {
    /** The index of a single value, and of a list as a whole. */
    public static final int WHOLE = -1;

    public Location {
        index = feature != null && feature.isMany() ? index : WHOLE;
    }

    public static Location of(EObject element) {
        return new Location(element, null, WHOLE);
    }
}

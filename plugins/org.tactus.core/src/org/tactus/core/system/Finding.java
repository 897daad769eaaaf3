package org.tactus.core.system;

import org.tactus.core.diagnostics.Place;

/**
 * The answer of an analysis about one core or requirement.
 *
 * @param witness an example that shows why the finding holds or fails, or null when there is nothing to show
 */
public record Finding(String subject, boolean holds, String text, Place place, Witness witness) {}

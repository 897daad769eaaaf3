package org.tactus.analysis.argos;

import java.util.List;
import org.tactus.core.argos.Formula;
import org.tactus.core.diagnostics.Place;

/**
 * Two transitions from one state that have different effects, and whose guards can hold together.
 *
 * @param picks the hidden signal that is present when the automaton picks the first transition
 * @param both the condition under which both transitions are enabled
 * @param signals the signals that the two guards test
 */
public record Overlap(
        Formula.Wire picks,
        Formula both,
        String automaton,
        String state,
        Place first,
        Place second,
        List<String> signals) {}

package org.tactus.psyc.lowering;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.Problem;
import org.tactus.core.flow.ProgressCheck;
import org.tactus.core.psyc.Agent;
import org.tactus.core.time.Deadline;
import org.tactus.psyc.model.Advance;
import org.tactus.psyc.model.PsycPackage;

/** The rules for the advances of one agent. {@code AdvanceValidator} reports them on a live model. */
final class AdvanceRules {
    private final Lowering lowering;
    private final AgentClocks clocks;
    private final Map<String, Place> labels = new HashMap<>();

    AdvanceRules(Lowering lowering, AgentClocks clocks) {
        this.lowering = lowering;
        this.clocks = clocks;
    }

    /** No two advances of an agent have the same label. */
    void checkLabel(Advance advance) {
        if (advance.getLabel() != null) {
            Place place = lowering.places.of(advance, PsycPackage.Literals.ADVANCE__LABEL);
            Place earlier = labels.putIfAbsent(advance.getLabel(), place);
            if (earlier != null) {
                lowering.report(Problem.DUPLICATE_NAME, place, advance.getLabel(), earlier.seenFrom(place));
            }
        }
    }

    /** An advance counts at least one tick of a clock. Returns nothing after an error. */
    Optional<Deadline> deadline(Advance advance) {
        Optional<BigInteger> ticks = lowering.counts.atLeast(
                1, advance.getCount(), (place, why) -> lowering.report(Problem.ADVANCE_COUNT, place, why));
        return clocks.deadline(advance, "advance", PsycPackage.Literals.ADVANCE__CLOCK, advance.getCount(), ticks);
    }

    /** The agent cannot run for ever without an advance. Returns whether the lowered agent obeys this rule. */
    boolean checkProgress(Agent agent, boolean strict) {
        int errors = lowering.diagnostics.errorsReported();
        ProgressCheck.check(agent, strict, lowering.diagnostics);
        return errors == lowering.diagnostics.errorsReported();
    }
}

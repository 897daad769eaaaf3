package org.tactus.psyc.lowering;

import java.math.BigInteger;
import java.util.Optional;
import org.tactus.core.diagnostics.Problem;
import org.tactus.core.time.Deadline;
import org.tactus.psyc.model.PsycPackage;
import org.tactus.psyc.model.StartTime;

/** The rules for the starttime of one agent. {@code StartTimeValidator} reports them on a live model. */
final class StartTimeRules {
    private final Lowering lowering;
    private final AgentClocks clocks;

    StartTimeRules(Lowering lowering, AgentClocks clocks) {
        this.lowering = lowering;
        this.clocks = clocks;
    }

    /** A starttime counts zero or more ticks. Returns nothing after an error, and for zero ticks of no clock. */
    Optional<Deadline> deadline(StartTime time) {
        Optional<BigInteger> ticks = lowering.counts.atLeast(
                0, time.getCount(), (place, why) -> lowering.report(Problem.STARTTIME_COUNT, place, why));
        return clocks.deadline(time, "starttime", PsycPackage.Literals.START_TIME__CLOCK, time.getCount(), ticks);
    }

    /** An agent without a starttime begins at date 0. Only an agent without any advance has no source. */
    Deadline byDefault() {
        return new Deadline(0, clocks.source() == null ? null : clocks.source().clock());
    }
}

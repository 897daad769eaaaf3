package org.tactus.psyc.validation;

import java.util.List;
import org.eclipse.xtext.validation.Check;
import org.tactus.core.diagnostics.Problem;
import org.tactus.psyc.model.PsycPackage.Literals;
import org.tactus.psyc.model.StartTime;
import org.tactus.xtext.live.Constraint;

/** Validates the starttimes of a live model, with the {@code StartTimeRules} of the lowering. */
public class StartTimeValidator extends PsycConstraintValidator {
    private static final Constraint COUNT = Constraint.on(
            Literals.START_TIME, Literals.START_TIME__COUNT, Problem.STARTTIME_COUNT, Problem.CLOCK_OVERFLOW);
    private static final Constraint CLOCK = Constraint.on(
            Literals.START_TIME, Literals.START_TIME__CLOCK, Problem.NO_DEFAULT_CLOCK, Problem.AGENT_SOURCES);
    private static final Constraint SINGLE = Constraint.on(Literals.START_TIME, Problem.AGENT_OPTION);

    static final List<Constraint> CONSTRAINTS = List.of(COUNT, CLOCK, SINGLE);

    /** The count is a constant of at least 0, and the duration fits a date. */
    @Check
    public void checkCount(StartTime startTime) {
        check(startTime, COUNT);
    }

    /** A count above 0 has a clock, and that clock counts the agent's source. */
    @Check
    public void checkClock(StartTime startTime) {
        check(startTime, CLOCK);
    }

    /** An agent has at most one starttime. */
    @Check
    public void checkSingle(StartTime startTime) {
        check(startTime, SINGLE);
    }
}

package org.tactus.psyc.validation;

import java.util.List;
import org.eclipse.xtext.validation.Check;
import org.tactus.core.diagnostics.Problem;
import org.tactus.psyc.model.Advance;
import org.tactus.psyc.model.Named;
import org.tactus.psyc.model.PsycPackage.Literals;
import org.tactus.psyc.model.Statement;
import org.tactus.xtext.live.Constraint;

/** Validates the advances of a live model, with the {@code AdvanceRules} of the lowering. */
public class AdvanceValidator extends PsycConstraintValidator {
    private static final Constraint COUNT =
            Constraint.on(Literals.ADVANCE, Literals.ADVANCE__COUNT, Problem.ADVANCE_COUNT, Problem.CLOCK_OVERFLOW);
    private static final Constraint CLOCK =
            Constraint.on(Literals.ADVANCE, Literals.ADVANCE__CLOCK, Problem.NO_DEFAULT_CLOCK, Problem.AGENT_SOURCES);
    private static final Constraint LOOP = Constraint.on(Literals.STATEMENT, Problem.LOOP_WITHOUT_ADVANCE);
    private static final Constraint PROGRESS =
            Constraint.on(Literals.NAMED, Problem.ADVANCE_MISSING, Problem.ADVANCE_PATH, Problem.ADVANCE_UNCERTAIN);

    static final List<Constraint> CONSTRAINTS = List.of(COUNT, CLOCK, LOOP, PROGRESS);

    /** The count is a constant of at least 1, and the duration fits a date. */
    @Check
    public void checkCount(Advance advance) {
        check(advance, COUNT);
    }

    /** The advance or its agent names a clock, and that clock counts the agent's source. */
    @Check
    public void checkClock(Advance advance) {
        check(advance, CLOCK);
    }

    /** An endless loop holds an advance. */
    @Check
    public void checkLoop(Statement statement) {
        check(statement, LOOP);
    }

    /** Every way round the bodies meets an advance. Under the strict rules, every path through a body does. */
    @Check
    public void checkProgress(Named bodyOrStub) {
        check(bodyOrStub, PROGRESS);
    }
}

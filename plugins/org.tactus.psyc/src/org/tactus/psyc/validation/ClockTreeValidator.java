package org.tactus.psyc.validation;

import java.util.List;
import org.eclipse.xtext.validation.Check;
import org.tactus.core.diagnostics.Problem;
import org.tactus.psyc.model.AbstractClock;
import org.tactus.psyc.model.Clock;
import org.tactus.psyc.model.PsycPackage.Literals;
import org.tactus.psyc.model.Source;
import org.tactus.xtext.live.Constraint;

/** Validates the sources and clocks of a live model, with the {@code ClockTreeRules} of the lowering. */
public class ClockTreeValidator extends PsycConstraintValidator {
    private static final Constraint TICK =
            Constraint.on(Literals.SOURCE, Literals.SOURCE__TICK_LENGTH, Problem.TICK_LENGTH);
    private static final Constraint DEFINITION = Constraint.on(
            Literals.CLOCK,
            Literals.CLOCK__DEFINITION,
            Problem.CLOCK_FORM,
            Problem.CLOCK_FACTOR,
            Problem.CLOCK_NEGATIVE_OFFSET,
            Problem.CLOCK_OFFSET_WRAPS);
    private static final Constraint ANCESTRY =
            Constraint.on(Literals.CLOCK, Problem.CLOCK_CYCLE, Problem.CLOCK_OVERFLOW);
    private static final Constraint USED = Constraint.on(Literals.ABSTRACT_CLOCK, Problem.CLOCK_UNUSED);

    static final List<Constraint> CONSTRAINTS = List.of(TICK, DEFINITION, ANCESTRY, USED);

    /** A tick length is a positive time in whole nanoseconds. */
    @Check
    public void checkTickLength(Source source) {
        check(source, TICK);
    }

    /** A clock has one parent, a factor of at least 1, and an offset from 0 to below the factor. */
    @Check
    public void checkDefinition(Clock clock) {
        check(clock, DEFINITION);
    }

    /** The parents of a clock lead to a source, and the period and the offset in ticks of that source fit a date. */
    @Check
    public void checkAncestry(Clock clock) {
        check(clock, ANCESTRY);
    }

    /** Something uses each source and each clock. */
    @Check
    public void checkUsed(AbstractClock clock) {
        check(clock, USED);
    }
}

package org.tactus.argos.validation;

import static org.tactus.argos.model.ArgosPackage.Literals.AUTOMATON__MEMBERS;
import static org.tactus.argos.model.ArgosPackage.Literals.STATE__INITIAL;
import static org.tactus.argos.model.ArgosPackage.Literals.STATE__TIMER;

import java.util.List;
import org.eclipse.xtext.validation.Check;
import org.tactus.argos.live.ArgosLanguage;
import org.tactus.argos.model.ArgosPackage;
import org.tactus.argos.model.Automaton;
import org.tactus.argos.model.Transition;
import org.tactus.core.diagnostics.Problem;
import org.tactus.xtext.live.Constraint;
import org.tactus.xtext.live.ConstraintValidator;
import org.tactus.xtext.live.ModelLanguage;

/** Reports the violations of the rules for initial states, timers and guards on the features that they are about. */
public class AutomatonValidator extends ConstraintValidator {
    private static final Constraint HAS_INITIAL_STATE =
            Constraint.on(ArgosPackage.Literals.AUTOMATON, AUTOMATON__MEMBERS, Problem.NO_INITIAL_STATE);
    private static final Constraint ONE_INITIAL_STATE =
            Constraint.on(ArgosPackage.Literals.STATE, STATE__INITIAL, Problem.SECOND_INITIAL_STATE);
    private static final Constraint TIMER_HAS_TIMEOUT =
            Constraint.on(ArgosPackage.Literals.STATE, STATE__TIMER, Problem.TIMER_WITHOUT_TIMEOUT);
    private static final Constraint CAN_FIRE =
            Constraint.on(ArgosPackage.Literals.TRANSITION, Problem.GUARD_NEVER_HOLDS);

    public static final List<Constraint> CONSTRAINTS =
            List.of(HAS_INITIAL_STATE, ONE_INITIAL_STATE, TIMER_HAS_TIMEOUT, CAN_FIRE);

    @Override
    protected ModelLanguage language() {
        return ArgosLanguage.INSTANCE;
    }

    @Check
    public void checkHasInitialState(Automaton automaton) {
        check(automaton, HAS_INITIAL_STATE);
    }

    @Check
    public void checkOneInitialState(org.tactus.argos.model.State state) {
        check(state, ONE_INITIAL_STATE);
    }

    @Check
    public void checkTimerHasTimeout(org.tactus.argos.model.State state) {
        check(state, TIMER_HAS_TIMEOUT);
    }

    @Check
    public void checkCanFire(Transition transition) {
        check(transition, CAN_FIRE);
    }
}

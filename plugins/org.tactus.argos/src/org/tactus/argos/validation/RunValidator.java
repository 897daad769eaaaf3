package org.tactus.argos.validation;

import static org.tactus.argos.model.ArgosPackage.Literals.RUN__ARGUMENTS;
import static org.tactus.argos.model.ArgosPackage.Literals.RUN__PROGRAM;

import java.util.List;
import org.eclipse.xtext.validation.Check;
import org.tactus.argos.live.ArgosLanguage;
import org.tactus.argos.model.ArgosPackage;
import org.tactus.argos.model.Run;
import org.tactus.core.diagnostics.Problem;
import org.tactus.xtext.live.Constraint;
import org.tactus.xtext.live.ConstraintValidator;
import org.tactus.xtext.live.ModelLanguage;

/** Reports the violations of the rules for running another program on the features that they are about. */
public class RunValidator extends ConstraintValidator {
    private static final Constraint ARGUMENTS =
            Constraint.on(ArgosPackage.Literals.RUN, RUN__ARGUMENTS, Problem.RUN_ARGUMENTS);
    private static final Constraint NO_RECURSION =
            Constraint.on(ArgosPackage.Literals.RUN, RUN__PROGRAM, Problem.RUN_RECURSION);

    public static final List<Constraint> CONSTRAINTS = List.of(ARGUMENTS, NO_RECURSION);

    @Override
    protected ModelLanguage language() {
        return ArgosLanguage.INSTANCE;
    }

    @Check
    public void checkArguments(Run run) {
        check(run, ARGUMENTS);
    }

    @Check
    public void checkNoRecursion(Run run) {
        check(run, NO_RECURSION);
    }
}

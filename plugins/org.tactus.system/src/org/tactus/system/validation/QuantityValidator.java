package org.tactus.system.validation;

import static org.tactus.system.model.TsysPackage.Literals.QUANTITY__AMOUNT;
import static org.tactus.system.model.TsysPackage.Literals.QUANTITY__UNIT;

import java.util.List;
import org.eclipse.xtext.validation.Check;
import org.tactus.core.diagnostics.Problem;
import org.tactus.system.live.TsysLanguage;
import org.tactus.system.model.Quantity;
import org.tactus.system.model.TsysPackage;
import org.tactus.xtext.live.Constraint;
import org.tactus.xtext.live.ConstraintValidator;
import org.tactus.xtext.live.ModelLanguage;

/** Reports a wrong amount or a wrong unit on that feature of its quantity. */
public class QuantityValidator extends ConstraintValidator {
    private static final Constraint AMOUNT =
            Constraint.on(TsysPackage.Literals.QUANTITY, QUANTITY__AMOUNT, Problem.WRONG_AMOUNT);
    private static final Constraint UNIT =
            Constraint.on(TsysPackage.Literals.QUANTITY, QUANTITY__UNIT, Problem.WRONG_UNIT);

    public static final List<Constraint> CONSTRAINTS = List.of(AMOUNT, UNIT);

    @Override
    protected ModelLanguage language() {
        return TsysLanguage.INSTANCE;
    }

    @Check
    public void checkAmount(Quantity quantity) {
        check(quantity, AMOUNT);
    }

    @Check
    public void checkUnit(Quantity quantity) {
        check(quantity, UNIT);
    }
}

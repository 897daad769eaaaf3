package org.tactus.system.validation;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.validation.Check;
import org.eclipse.xtext.validation.ComposedChecks;
import org.tactus.system.live.TsysLanguage;
import org.tactus.xtext.live.Validation;

/** Validates a system model as it now is. The rules are those of the lowering, so this class has no rule of its own. */
@ComposedChecks(validators = QuantityValidator.class)
public class TsysValidator extends AbstractTsysValidator {
    /** A copied model may be in no resource, or in a resource of another kind. */
    @Override
    public boolean isLanguageSpecific() {
        return false;
    }

    @Check
    public void checkElement(EObject element) {
        Validation.reportRest(TsysLanguage.INSTANCE, element, getContext(), this);
    }
}

package org.tactus.argos.validation;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.validation.Check;
import org.eclipse.xtext.validation.ComposedChecks;
import org.tactus.argos.live.ArgosLanguage;
import org.tactus.xtext.live.Validation;

/** Validates an Argos model as it now is. The rules are those of the lowering, so this class has no rule of its own. */
@ComposedChecks(validators = {AutomatonValidator.class, RunValidator.class})
public class ArgosValidator extends AbstractArgosValidator {
    /** A copied model may be in no resource, or in a resource of another kind. */
    @Override
    public boolean isLanguageSpecific() {
        return false;
    }

    @Check
    public void checkElement(EObject element) {
        Validation.reportRest(ArgosLanguage.INSTANCE, element, getContext(), this);
    }
}

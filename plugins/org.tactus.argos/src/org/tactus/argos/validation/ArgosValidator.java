package org.tactus.argos.validation;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.validation.Check;
import org.eclipse.xtext.validation.ComposedChecks;
import org.tactus.argos.live.ArgosLanguage;
import org.tactus.xtext.live.Validation;

/** Validates the current state of an Argos model. All rules come from the lowering, and this class adds none. */
@ComposedChecks(validators = {AutomatonValidator.class, RunValidator.class})
public class ArgosValidator extends AbstractArgosValidator {
    /** Returns false, because a copied model may be in no resource, or in a resource of another kind. */
    @Override
    public boolean isLanguageSpecific() {
        return false;
    }

    @Check
    public void checkElement(EObject element) {
        Validation.reportRest(ArgosLanguage.INSTANCE, element, getContext(), this);
    }
}

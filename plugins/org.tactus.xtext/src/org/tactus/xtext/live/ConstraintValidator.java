package org.tactus.xtext.live;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.validation.AbstractDeclarativeValidator;
import org.eclipse.xtext.validation.EValidatorRegistrar;

/**
 * The validator of one group of rules. Each of its {@code @Check} methods calls {@link #check} with a constraint, which
 * {@link ModelLanguage#constraints} must list. The rules run once for each validation, as part of the lowering.
 */
public abstract class ConstraintValidator extends AbstractDeclarativeValidator {
    protected abstract ModelLanguage language();

    /** Reports the violations of a constraint by an element of the constraint's class. */
    protected final void check(EObject element, Constraint constraint) {
        Validation.report(language(), element, constraint, getContext(), this);
    }

    @Override
    public final void register(EValidatorRegistrar registrar) {
        // The language's main validator is registered, and calls this validator.
    }
}

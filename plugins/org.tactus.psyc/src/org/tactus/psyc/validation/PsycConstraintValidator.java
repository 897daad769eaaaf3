package org.tactus.psyc.validation;

import org.tactus.psyc.live.PsycLanguage;
import org.tactus.xtext.live.ConstraintValidator;
import org.tactus.xtext.live.ModelLanguage;

/** The base of the validators that {@link PsycValidator} is composed of. */
public abstract class PsycConstraintValidator extends ConstraintValidator {
    @Override
    protected final ModelLanguage language() {
        return PsycLanguage.INSTANCE;
    }
}

package org.tactus.psyc.validation;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.validation.Check;
import org.eclipse.xtext.validation.ComposedChecks;
import org.tactus.psyc.live.PsycLanguage;
import org.tactus.xtext.live.Constraint;
import org.tactus.xtext.live.Validation;

/** Validates the current state of a PsyC model, whether a client has loaded, changed, copied or built the model. */
@ComposedChecks(
        validators = {AdvanceValidator.class, StartTimeValidator.class, ClockTreeValidator.class, ChannelValidator.class
        })
public class PsycValidator extends AbstractPsycValidator {
    /** Returns the constraints of the composed validators. */
    public static List<Constraint> constraints() {
        return Stream.of(
                        AdvanceValidator.CONSTRAINTS,
                        StartTimeValidator.CONSTRAINTS,
                        ClockTreeValidator.CONSTRAINTS,
                        ChannelValidator.CONSTRAINTS)
                .flatMap(List::stream)
                .toList();
    }

    /** Checks that the element is complete, and that it obeys the rules for names, for agents and for C. */
    @Check
    public void checkElement(EObject element) {
        Validation.reportRest(PsycLanguage.INSTANCE, element, getContext(), this);
    }

    /** Returns false, so that a model in an XMI resource, or in no resource, is validated too. */
    @Override
    public boolean isLanguageSpecific() {
        return false;
    }
}

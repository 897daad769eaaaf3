package org.tactus.api.generator;

import org.eclipse.emf.ecore.EObject;

/** Says that a {@link Generator} cannot translate a program. Tactus reports the message as {@code generator.failed}. */
public final class GeneratorException extends Exception {
    private static final long serialVersionUID = 1L;

    private final transient EObject element;

    /** Creates an exception for the model element at fault. A null element stands for the whole program. */
    public GeneratorException(String message, EObject element) {
        super(message);
        this.element = element;
    }

    public EObject element() {
        return element;
    }
}

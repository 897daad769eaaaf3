package org.tactus.api.generator;

import java.util.List;
import org.eclipse.emf.ecore.EObject;

/** The program that a {@link Generator} is asked to translate. Only Tactus implements this interface. */
public interface GeneratorInput {
    /** Returns the name that the program's generated files start with. */
    String programName();

    /**
     * Returns the root of the EMF model of each of the program's files: a {@code PsycFile}, an {@code ArgosFile} or a
     * {@code TsysFile}. Macros are expanded and references are resolved. A generator must not change the models.
     */
    List<EObject> models();

    /** Reports a warning at an element of the models, or at the whole program if the element is null. */
    void warn(String message, EObject element);
}

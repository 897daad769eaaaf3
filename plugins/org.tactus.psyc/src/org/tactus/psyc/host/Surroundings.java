package org.tactus.psyc.host;

import java.util.Optional;
import org.tactus.core.c.CType;
import org.tactus.core.c.Variable;

/** The declarations of PsyC that a piece of host C can see. */
public interface Surroundings {
    /** Returns what a name stands for. A name is {@code written} unless it comes from the definition of a macro. */
    Optional<Entity> find(String name, boolean written);

    /** Returns the struct, union or enum with a tag. */
    Optional<CType> tag(String name);

    /** Defines the members of a struct of PsyC if they are not lowered yet. */
    void complete(CType type);

    /** Returns the parameter that points to the variable arguments, if the C stands in a variadic function of PsyC. */
    default Optional<Variable> rest() {
        return Optional.empty();
    }
}

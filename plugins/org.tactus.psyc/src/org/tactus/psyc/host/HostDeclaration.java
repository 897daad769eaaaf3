package org.tactus.psyc.host;

import java.util.List;
import org.tactus.core.c.CType;
import org.tactus.core.diagnostics.Place;

/**
 * A declaration at the file level of host C, as the editors show it.
 *
 * @param place the place of the name
 * @param type the type of what is declared; for a member, the struct or union that has the member
 * @param parameters the names of the parameters of a function, or of the function that is pointed to; a parameter
 *     without a name has an empty one
 */
public record HostDeclaration(
        String name, Kind kind, Place place, CType type, List<String> parameters, boolean isDefinition) {
    /** What a declaration declares. */
    public enum Kind {
        TYPEDEF,
        TAG,
        MEMBER,
        CONSTANT,
        FUNCTION,
        VARIABLE,

        /** A name in a declaration that Tactus could not read. */
        OPAQUE
    }
}

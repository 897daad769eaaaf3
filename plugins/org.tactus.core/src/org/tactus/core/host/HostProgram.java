package org.tactus.core.host;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.tactus.core.c.Expr;

/**
 * The user's C code, linked as for the virtual-time port.
 *
 * @param externals the definition that the linker chooses for each external name
 * @param constructors the functions with the attribute {@code constructor}, which run before time starts
 * @param causes gives a clause that says why a name has no declaration or definition, if the C shows a cause
 */
public record HostProgram(
        Map<String, Definition> externals,
        List<Definition.Function> constructors,
        Function<String, Optional<String>> causes) {
    public static final HostProgram EMPTY = new HostProgram(Map.of(), List.of(), name -> Optional.empty());

    /** Returns the definition of a name. There is none for the C library, and for code that Tactus was not given. */
    public Optional<Definition> definitionOf(Expr.Host name) {
        return name.symbol() == null ? Optional.ofNullable(externals.get(name.name())) : definitionOf(name.symbol());
    }

    public Optional<Definition> definitionOf(HostSymbol symbol) {
        Definition linked = symbol.isExternal() ? externals.get(symbol.name()) : null;
        return Optional.ofNullable(linked).or(symbol::definition);
    }
}

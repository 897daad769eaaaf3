package org.tactus.core.psyc;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.tactus.core.c.Expr;

/**
 * The headers and the names that an application takes from the host C code.
 *
 * @param includes the host headers that the application includes, each with its quotes or angle brackets
 * @param headerFolders the folders of the PsyC headers that include host headers
 * @param declarations the functions and extern variables that the application itself declares
 * @param names every name that the application leaves to the C compiler, declared or not
 */
public record HostInterface(
        List<String> includes, List<Path> headerFolders, List<Expr.Host> declarations, Set<String> names) {
    /** Returns whether the application uses names that only a host header can declare. */
    public boolean hasUndeclaredNames() {
        return !declarations.stream()
                .map(Expr.Host::name)
                .collect(Collectors.toSet())
                .containsAll(names);
    }
}

package org.tactus.core.psyc;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.tactus.core.c.Expr;

/**
 * What an application takes from the host C code.
 *
 * @param includes the headers that it names, each with its quotes or angle brackets
 * @param headerFolders those of the PsyC headers that name some of them
 * @param declarations the functions and extern variables that it declares itself
 * @param names every name that it leaves to the C compiler, declared or not
 */
public record HostInterface(
        List<String> includes, List<Path> headerFolders, List<Expr.Host> declarations, Set<String> names) {
    /** Whether it uses names that only a header can declare. */
    public boolean hasUndeclaredNames() {
        return !declarations.stream()
                .map(Expr.Host::name)
                .collect(Collectors.toSet())
                .containsAll(names);
    }
}

package org.tactus.core.psyc;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.tactus.core.c.Expr;
import org.tactus.core.host.HostProgram;
import org.tactus.core.host.HostSymbol;

/**
 * What an application takes from the host C code, and what it adds to that code.
 *
 * @param prelude the lines by which the generated header brings in the host's declarations
 * @param headerFolders the folders of the PsyC headers that include host headers
 * @param declarations the functions and extern variables that the application itself declares
 * @param implied the functions that the application calls without any declaration, with the types of their definitions
 * @param definitions the functions that the PsyC files define, and the variables of those functions that outlive a call
 * @param names every name that the application takes from the host C code, declared or not
 */
public record HostInterface(
        List<String> prelude,
        List<Path> headerFolders,
        List<Expr.Host> declarations,
        List<Expr.Host> implied,
        List<HostSymbol> definitions,
        Set<String> names,
        HostProgram program) {
    public HostInterface linked(HostProgram linked) {
        return new HostInterface(prelude, headerFolders, declarations, implied, definitions, names, linked);
    }
}

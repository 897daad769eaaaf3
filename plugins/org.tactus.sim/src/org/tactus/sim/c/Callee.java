package org.tactus.sim.c;

import org.tactus.core.c.CType;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.host.Definition;
import org.tactus.sim.c.bytecode.Procedure;
import org.tactus.sim.c.library.LibraryFunction;

/** A function that the program names: the user's, the library's, or one that the simulator cannot run. */
final class Callee {
    final String name;
    /** The type of the definition, or else of the declaration. It is null if nothing declares the function. */
    final CType.Function type;
    /** The user's definition, or null. */
    final Definition definition;
    /** The library's definition, or null. */
    final LibraryFunction provided;

    final Place place;

    /** The compiled body, from the first call on. */
    Procedure code;
    /** The block that pointers to the function lead to, once the function's address is taken. */
    Block block;

    private Definition.Body body;

    Callee(String name, CType.Function type, Definition definition, LibraryFunction provided, Place place) {
        this.name = name;
        this.type = type;
        this.definition = definition;
        this.provided = provided;
        this.place = place;
    }

    /** Returns the outcome of reading the user's definition, or null if there is no such definition. */
    Definition.Body body() {
        if (body == null && definition instanceof Definition.Function function) {
            body = function.body().get();
        }
        return definition instanceof Definition.Opaque opaque ? opaque.reason() : body;
    }

    boolean canRun() {
        return provided != null || body() instanceof Definition.Readable;
    }
}

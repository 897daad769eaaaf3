package org.tactus.sim.c.library;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** The C library of one simulation, with its state, such as {@code errno} and the seed of {@code rand}. */
public final class CLibrary {
    private final Map<String, LibraryFunction> functions = new HashMap<>();

    public CLibrary(Caller caller) {
        functions.put("malloc", arguments -> caller.allocate(arguments[0]));
    }

    /** Returns the function with a name, or nothing if the simulator does not provide that function. */
    public Optional<LibraryFunction> function(String name) {
        return Optional.ofNullable(functions.get(name));
    }

    /** Returns the address of an object of the library, such as {@code stderr}, or nothing for any other name. */
    public Optional<Long> object(String name) {
        return Optional.empty();
    }
}

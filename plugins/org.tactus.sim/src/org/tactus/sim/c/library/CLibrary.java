package org.tactus.sim.c.library;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.tactus.core.c.CType;

/** The C library of one simulation, with its state, such as {@code errno} and the seed of {@code rand}. */
public final class CLibrary {
    static final String BUILTIN = "__builtin_";

    private final Map<String, Optional<LibraryFunction>> found = new HashMap<>();
    private final Streams streams;
    private final Libm libm;
    private final List<Family> exact;

    public CLibrary(Caller caller) {
        this(caller, true);
    }

    /** Without {@code usesMachine}, the library behaves as it does where the machine's libm cannot be loaded. */
    public CLibrary(Caller caller, boolean usesMachine) {
        Access access = new Access(caller);
        streams = new Streams(access);
        libm = new Libm(access, usesMachine);
        exact = List.of(
                new ByteFunctions(access),
                new StringFunctions(access),
                new Characters(caller),
                new Heap(access),
                new Utilities(access),
                new Sorting(caller),
                new RandomNumbers(access),
                new ExactMath(access),
                new Builtins(access),
                streams);
    }

    /** Returns the function with a name, or nothing if the simulator does not provide that function. */
    public Optional<LibraryFunction> function(String name) {
        return found.computeIfAbsent(name, this::find);
    }

    /** Returns the function that a declaration stands for. There is none if the types are not the library's. */
    public Optional<LibraryFunction> function(String name, CType.Function declared) {
        return function(name).filter(function -> Signatures.fit(name, declared));
    }

    /** Returns the address of an object of the library, such as {@code stderr}, or nothing for any other name. */
    public Optional<Long> object(String name) {
        return name.equals("signgam") ? Optional.of(libm.signOfGamma()) : streams.variable(name);
    }

    // No option stops gcc from computing __builtin_sin itself, so only exact functions are found under such a name.
    private Optional<LibraryFunction> find(String name) {
        String plain = name.startsWith(BUILTIN) ? name.substring(BUILTIN.length()) : name;
        return exact.stream()
                .map(family -> family.find(family instanceof Builtins ? name : plain))
                .filter(Objects::nonNull)
                .findFirst()
                .or(() -> Optional.ofNullable(libm.find(name)));
    }
}

package org.tactus.psyc.host;

import com.google.common.collect.MapMaker;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.tactus.core.c.CType;
import org.tactus.core.c.Expr;
import org.tactus.core.diagnostics.Diagnostic;
import org.tactus.core.diagnostics.DiagnosticException;
import org.tactus.core.diagnostics.Diagnostics;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.Problem;
import org.tactus.core.host.Definition;
import org.tactus.core.host.HostProgram;
import org.tactus.core.host.HostSymbol;
import org.tactus.psyc.preprocessor.HeaderPath;

/** Joins the external names of translation units as a linker does, and checks what a linker cannot: their types. */
public final class HostLinker {
    /** The last symbol that each symbol agreed with. Unchanged files keep their symbols from one check to the next. */
    private static final Map<HostSymbol, HostSymbol> AGREED =
            new MapMaker().weakKeys().weakValues().makeMap();

    private final Diagnostics diagnostics;
    private final Map<String, List<HostSymbol>> symbols = new LinkedHashMap<>();
    private final List<HostUnit> units = new ArrayList<>();
    private final List<HostUnit.Constructor> constructors = new ArrayList<>();

    public HostLinker(Diagnostics diagnostics) {
        this.diagnostics = diagnostics;
    }

    /** Reads C files. A file that cannot be opened is left to the C compiler, which says why. */
    public static List<HostUnit> read(List<Path> files, HeaderPath path, Runnable checkpoint) {
        List<HostUnit> units = new ArrayList<>();
        for (Path file : files) {
            checkpoint.run();
            try {
                path.at(file).ifPresent(text -> units.add(HostReader.read(text, path)));
            } catch (DiagnosticException e) {
                if (e.diagnostic().problem() == Problem.LIMIT) {
                    throw e;
                }
            }
        }
        return units;
    }

    public void add(HostUnit unit) {
        units.add(unit);
        unit.diagnostics().forEach(diagnostics::add);
        add(unit.symbols());
        constructors.addAll(unit.constructors);
    }

    void add(Collection<HostSymbol> declared) {
        declared.stream().filter(HostSymbol::isExternal).forEach(this::join);
    }

    private void join(HostSymbol symbol) {
        symbols.computeIfAbsent(symbol.name(), name -> new ArrayList<>()).add(symbol);
    }

    /** Adds a declaration of PsyC. It repeats the declaration in the included headers, even a static one. */
    void declare(Expr.Host declared, Optional<HostSymbol> inHeaders) {
        inHeaders.filter(symbol -> !symbol.isExternal()).ifPresent(this::join);
        join(new HostSymbol(declared.name(), declared.type(), true, declared.place()));
    }

    public HostProgram link() {
        Map<String, Definition> externals = new HashMap<>();
        symbols.forEach((name, all) -> {
            List<HostSymbol> defining = all.stream()
                    .filter(symbol -> symbol.definition().isPresent())
                    .sorted(Comparator.comparing(HostSymbol::isWeak))
                    .toList();
            compare(all, defining);
            if (!defining.isEmpty()) {
                externals.put(name, chosen(defining));
            }
        });
        return new HostProgram(
                externals,
                constructors.stream()
                        .sorted(Comparator.comparingLong(HostUnit.Constructor::priority))
                        .map(HostUnit.Constructor::function)
                        .toList(),
                new Causes(units));
    }

    /** Chooses among definitions, of which the strong ones come first. */
    private Definition chosen(List<HostSymbol> defining) {
        Definition first = defining.get(0).definition().orElseThrow();
        if (defining.size() == 1 || defining.get(1).isWeak()) {
            return first;
        }
        Place second = defining.get(1).definition().orElseThrow().place();
        String why = "both " + fileOf(defining.get(0)) + " and " + fileOf(defining.get(1))
                + " define it, which the linker refuses";
        boolean inHeader = isSame(first.place(), second);
        diagnostics.report(
                Problem.HOST_DUPLICATE,
                second,
                first.name(),
                why,
                inHeader
                        ? "declare it here with 'extern', and define it in one .c file"
                        : "remove one definition, or make it static");
        return new Definition.Opaque(first.name(), new Definition.Unreadable(second, why, List.of()), first.place());
    }

    private static boolean isSame(Place one, Place other) {
        return one.file().path().equals(other.file().path()) && one.offset() == other.offset();
    }

    /** Returns the name of the translation unit that has a symbol. */
    private String fileOf(HostSymbol symbol) {
        return units.stream()
                .filter(unit -> unit.symbol(symbol.name()).orElse(null) == symbol)
                .findFirst()
                .map(HostUnit::name)
                .orElse(HostUnit.PSYC);
    }

    /** Compares each declaration with the definition, or else with the first declaration. */
    private void compare(List<HostSymbol> all, List<HostSymbol> defining) {
        HostSymbol reference = Stream.concat(defining.stream(), all.stream())
                .filter(symbol -> HeaderPath.isUsers(symbol.place()))
                .findFirst()
                .orElse(null);
        if (reference == null) {
            return;
        }
        for (HostSymbol other : all) {
            // Of two definitions, a build takes only one.
            if (other != reference
                    && HeaderPath.isUsers(other.place())
                    && other.definition().isEmpty()) {
                require(other, reference);
            }
        }
        if (defining.isEmpty() && computesWithFloats(reference.type())) {
            StandardLibrary.function(reference.name()).ifPresent(standard -> require(reference, standard));
        }
    }

    /** Programs declare the library's other functions loosely, as with {@code unsigned} for a size, and still work. */
    private static boolean computesWithFloats(CType type) {
        return type instanceof CType.Function function
                && (function.result().isFloating()
                        || function.parameters().stream().anyMatch(CType::isFloating));
    }

    private void require(HostSymbol declared, HostSymbol reference) {
        if (AGREED.get(declared) == reference || Agreement.agree(declared.type(), reference.type())) {
            AGREED.put(declared, reference);
            return;
        }
        Diagnostic mismatch = Agreement.mismatch(
                declared.name(), declared.type(), declared.place(), reference.type(), reference.place());
        List<String> shown = mismatch.arguments();
        diagnostics.add(
                isSame(declared.place(), reference.place())
                        ? Problem.HOST_READINGS.at(
                                declared.place(), shown.get(0), fileOf(declared), shown.get(2), fileOf(reference))
                        : mismatch);
    }
}

package org.tactus.psyc.host;

import com.google.common.base.Suppliers;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.tactus.core.diagnostics.Diagnostics;
import org.tactus.core.diagnostics.Problem;
import org.tactus.core.diagnostics.SourceFile;
import org.tactus.core.host.HostProgram;
import org.tactus.core.host.HostSymbol;
import org.tactus.core.program.Application;
import org.tactus.core.psyc.HostInterface;
import org.tactus.psyc.preprocessor.HeaderPath;
import org.tactus.psyc.preprocessor.Macro;
import org.tactus.psyc.preprocessor.Prelude;

/** The host C of one application: the headers that its PsyC sees, and the C files that are linked with it. */
public final class HostCode {
    /** The generated header starts with these lines. */
    private static final List<String> FIRST_LINES = List.of("#include <limits.h>", "#include \"tactus_runtime.h\"");

    private final HeaderPath path;
    private final HostSources sources;
    private final Runnable checkpoint;
    private final List<Macro> passedMacros;
    private List<String> prelude;
    private HostUnit headers;
    private List<HostUnit> units;
    private Map<String, HostSymbol> definedInC;

    /** Creates the host C of an application whose PsyC has some includes. Nothing is read until it is needed. */
    public HostCode(List<Prelude.Include> includes, HeaderPath path, HostSources sources, Runnable checkpoint) {
        this.path = path.withGenerated(sources::runtimeHeader);
        this.sources = sources;
        this.checkpoint = checkpoint;
        Prelude written = Prelude.of(includes, this.path);
        this.prelude = written.lines();
        this.passedMacros = written.macros();
    }

    /** Returns the lines by which the generated header brings in the host's declarations. */
    public List<String> prelude() {
        return prelude;
    }

    /** Returns whether the C files would know a function of PsyC by its own name. */
    public boolean canCall(String function) {
        return !sources.renames(function);
    }

    public boolean hasIncludes() {
        return !prelude.isEmpty();
    }

    /** Returns what the headers declare. An application without any include gets all the headers beside it. */
    public HostUnit headers() {
        if (headers == null) {
            if (prelude.isEmpty()) {
                prelude = sources.headersBeside().stream()
                        .map(name -> "#include \"" + name + "\"")
                        .toList();
            }
            headers = HostReader.read(lines(), path);
        }
        return headers;
    }

    private List<String> lines() {
        return Stream.concat(FIRST_LINES.stream(), prelude.stream()).toList();
    }

    /** Returns the headers if anything has asked for them. */
    public Optional<HostUnit> headersRead() {
        return Optional.ofNullable(headers);
    }

    /** Lets the headers use some types and constants of the PsyC, which the generated header puts before them. */
    public void surround(Surroundings psyc) {
        headers = headers().after(psyc);
    }

    /** Adds a standard header for a macro that the PsyC uses without including it, and returns what it declares. */
    public HostUnit includeStandard(String header) {
        String line = "#include <" + header + ">";
        if (!prelude.contains(line)) {
            prelude = Stream.concat(prelude.stream(), Stream.of(line)).toList();
        }
        return HostReader.read(
                Stream.concat(FIRST_LINES.stream(), Stream.of(line)).toList(), path);
    }

    /** Returns the external definition of a name in the C files. The PsyC's own types are opaque in its type. */
    public Optional<HostSymbol> definedInC(String name) {
        if (definedInC == null) {
            definedInC = new HashMap<>();
            read(() -> String.join("\n", lines())).stream()
                    .flatMap(unit -> unit.symbols().stream())
                    .filter(symbol -> symbol.isExternal() && symbol.definition().isPresent())
                    .forEach(symbol ->
                            definedInC.merge(symbol.name(), symbol, (first, later) -> first.isWeak() ? later : first));
        }
        return Optional.ofNullable(definedInC.get(name));
    }

    private List<HostUnit> read(Supplier<String> generated) {
        return read(generated, checkpoint);
    }

    private List<HostUnit> read(Supplier<String> generated, Runnable beforeEach) {
        Supplier<String> once = Suppliers.memoize(generated::get);
        HeaderPath searched = path.withGenerated(
                name -> name.equals(sources.interfaceName()) ? Optional.of(once.get()) : sources.runtimeHeader(name));
        units = HostLinker.read(sources.cFiles(), searched, beforeEach);
        return units;
    }

    /** Returns the units of the C files, as far as they have been read. */
    public List<HostUnit> unitsRead() {
        return units == null ? List.of() : units;
    }

    /** Returns the units of the C files for an editor, which may ask long after the check was over. */
    public List<HostUnit> allUnits() {
        return units == null ? read(() -> String.join("\n", lines()), () -> {}) : units;
    }

    /** Returns the file that an include in the PsyC brings to the C compiler. */
    public Optional<SourceFile> header(String name, boolean quoted) {
        return path.find(new HeaderPath.Request(name, quoted, null))
                .map(header -> header.text().file());
    }

    /** Reads the C files and links them with an application. Reports the declarations that disagree. */
    public Application link(Application application, Diagnostics diagnostics) {
        HostInterface host = application.host();
        if (host.names().isEmpty() && headers == null && host.definitions().isEmpty()) {
            return application;
        }
        return application.with(host.linked(link(host, read(() -> sources.interfaceOf(application)), diagnostics)));
    }

    /** Reports the declarations of an application that disagree with its headers. It reads no C file. */
    public void compareHeaders(Application application, Diagnostics diagnostics) {
        link(application.host(), List.of(), diagnostics);
    }

    private HostProgram link(HostInterface host, List<HostUnit> files, Diagnostics diagnostics) {
        HostLinker linker = new HostLinker(diagnostics);
        linker.add(host.definitions());
        headersRead().ifPresent(linker::add);
        files.forEach(linker::add);
        passedMacros.forEach(macro -> files.forEach(unit -> reportUnseen(macro, unit, diagnostics)));
        host.declarations()
                .forEach(declared ->
                        linker.declare(declared, headersRead().flatMap(unit -> unit.symbol(declared.name()))));
        return linker.link();
    }

    /** Warns if a C file reads a header that reacts to a macro of the PsyC, but does not have that macro. */
    private void reportUnseen(Macro macro, HostUnit unit, Diagnostics diagnostics) {
        // A macro like LAW_IMPLEMENTATION is meant for one file alone.
        if (macro.name().contains("IMPL")
                || unit.text().macro(macro.name()).filter(macro::meansTheSameAs).isPresent()) {
            return;
        }
        unit.text().files().stream()
                .filter(file -> HeaderPath.isUsers(file.file().place(0, 0))
                        && file.names().contains(macro.name()))
                .filter(headers().text().files()::contains)
                .findFirst()
                .ifPresent(header -> diagnostics.report(
                        Problem.HOST_MACRO_UNSEEN,
                        macro.place(),
                        unit.name(),
                        header.file().path().getFileName(),
                        sources.interfaceName(),
                        macro.name()));
    }

    /** Asks for each file that a check would read. */
    public void readAll() {
        if (hasIncludes()) {
            headers();
        }
        read(() -> String.join("\n", lines()));
    }
}

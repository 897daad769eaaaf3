package org.tactus.compiler;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.tactus.codegen.BuildRequest;
import org.tactus.codegen.c.CGenerator;
import org.tactus.codegen.host.HostFiles;
import org.tactus.codegen.host.HostSource;
import org.tactus.codegen.host.Preambles;
import org.tactus.core.diagnostics.DiagnosticException;
import org.tactus.core.diagnostics.Problem;
import org.tactus.core.diagnostics.SourceFile;
import org.tactus.core.io.TextFiles;
import org.tactus.core.program.CheckedProgram;
import org.tactus.psyc.host.HostLinker;
import org.tactus.psyc.host.HostUnit;
import org.tactus.psyc.host.StandardLibrary;
import org.tactus.psyc.host.UndeclaredCalls;
import org.tactus.psyc.preprocessor.HeaderPath;

/** Supplies the declarations that the user's C files lack, because the builds refuse a call without one. */
final class MissingDeclarations {
    private MissingDeclarations() {}

    /** Returns the host files with the declarations for each file, and warns of each declaration that is added. */
    static HostFiles addTo(
            HostFiles host, CheckedProgram program, Function<Path, SourceFile> reader, BuildRequest.Monitor monitor) {
        HeaderPath path = HeaderPath.of(
                        host.standInFolders(),
                        host.folders(),
                        host.includeFolders(),
                        host.defines(),
                        file -> TextFiles.ifPresent(file, reader))
                .withGenerated(name -> program.psycApplication()
                        .filter(application -> name.equals(CGenerator.headerName(application.name())))
                        .map(CGenerator::interfaceOf)
                        .or(() -> name.startsWith("tactus_") ? CGenerator.runtimeHeader(name) : Optional.empty()));
        Map<Path, HostUnit> units = new LinkedHashMap<>();
        for (HostSource file : host.allCFiles()) {
            try {
                HostLinker.read(List.of(file.path()), path, monitor.checkpoint())
                        .forEach(unit -> units.put(file.path(), unit));
            } catch (DiagnosticException e) {
                // The file is too large for Tactus, so the C compiler alone judges it.
            }
        }
        List<HostUnit> all = List.copyOf(units.values());
        Map<Path, String> declarations = new HashMap<>();
        units.forEach((file, unit) -> {
            for (UndeclaredCalls.Call call : UndeclaredCalls.in(unit, all)) {
                call.declaration().ifPresent(line -> {
                    declarations.merge(file, line + "\n", String::concat);
                    if (unit.gap().isEmpty()) {
                        String remedy = StandardLibrary.headerOf(call.name())
                                .map(header -> "include <" + header + ">")
                                .orElse("declare it first");
                        monitor.warnings().accept(Problem.HOST_UNDECLARED_CALL.at(call.place(), call.name(), remedy));
                    }
                });
            }
        });
        return host.with(new Preambles(declarations));
    }
}

package org.tactus.compiler;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.tactus.analysis.system.TaskChains;
import org.tactus.codegen.c.system.SystemGenerator;
import org.tactus.codegen.host.HostFiles;
import org.tactus.codegen.host.Platform;
import org.tactus.core.diagnostics.Diagnostics;
import org.tactus.core.host.HostProgram;
import org.tactus.core.program.DeepStack;
import org.tactus.core.program.SystemModel;
import org.tactus.psyc.host.HostLinker;
import org.tactus.psyc.host.HostUnit;
import org.tactus.psyc.preprocessor.HeaderPath;
import org.tactus.psyc.preprocessor.Headers;
import org.tactus.psyc.preprocessor.Preprocessor;
import org.tactus.system.lowering.HostCalls;

/** The C files of a system's actors, as the build of the virtual-time port would take them. */
final class SystemSources {
    private final FrontEnd.Job job;
    private final HostFiles files;

    SystemSources(FrontEnd.Job job) {
        this.job = job;
        files = new ApplicationFiles(job.paths())
                .host(job.settings(), job.reader())
                .used();
    }

    /** Returns the system with its C, or nothing if the C has errors. */
    Optional<SystemModel> link(SystemModel system) {
        Diagnostics found = new Diagnostics();
        boolean isComplete = job.settings().host().libraries().isEmpty()
                && files.linkage(Platform.VIRTUAL_TIME).cppFiles().isEmpty();
        HostProgram program =
                new HostCalls(read(() -> SystemGenerator.interfaceOf(system)), isComplete, found).link(system.tasks());
        found.sorted().forEach(job.diagnostics()::add);
        return Optional.of(system.with(system.tasks().linked(program)))
                .filter(linked -> !found.hasErrors())
                .map(linked -> DeepStack.call(() -> TaskChains.decideCalls(linked, job.diagnostics())));
    }

    /** Reads the C files. The supplier gives the text of the header that is generated for the system. */
    List<HostUnit> read(Supplier<String> header) {
        Settings settings = job.settings();
        Headers headers = new Headers(job.texts(), job.paths(), settings.includeFolders(), job.reader())
                .withStandIns(settings.standInFolders());
        String own = SystemGenerator.headerName(job.name());
        HeaderPath path = new Preprocessor(headers, settings.defines(), job.diagnostics())
                .hostPath()
                .withGenerated(
                        name -> name.equals(own) ? Optional.of(header.get()) : SystemGenerator.runtimeHeader(name));
        return HostLinker.read(files.sources(), path, job.checkpoint());
    }
}

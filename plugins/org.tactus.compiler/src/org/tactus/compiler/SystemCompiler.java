package org.tactus.compiler;

import java.util.Optional;
import org.tactus.core.program.CheckedProgram;
import org.tactus.core.program.SystemModel;
import org.tactus.system.Imports;
import org.tactus.system.TsysFrontEnd;
import org.tactus.system.ide.TsysView;

/** Takes a system through the parser, the lowering and the timing analyses. */
final class SystemCompiler implements FrontEnd {
    @Override
    public Optional<? extends CheckedProgram> compile(Job job) {
        Imports imports = new SystemImports(job.reader(), job.imports(), job.diagnostics());
        TsysFrontEnd system = new TsysFrontEnd(imports, job.diagnostics(), what -> {
            job.checkpoint().run();
            job.progress().report(what);
        });
        system.parse(job.texts().get(0), job.paths().get(0));
        job.parsed().accept(new TsysView(system));
        if (job.stage() == Stage.READ && system.callsHost()) {
            new SystemSources(job).read(() -> "");
        }
        return job.lowers() ? system.lower(job.name()).flatMap(model -> link(model, job)) : Optional.empty();
    }

    private static Optional<SystemModel> link(SystemModel system, Job job) {
        return system.tasks() == null || system.tasks().calls().isEmpty()
                ? Optional.of(system)
                : new SystemSources(job).link(system);
    }
}

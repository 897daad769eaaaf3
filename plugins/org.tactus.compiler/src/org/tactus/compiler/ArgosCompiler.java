package org.tactus.compiler;

import java.util.Optional;
import org.tactus.argos.ArgosFrontEnd;
import org.tactus.argos.ide.ArgosView;
import org.tactus.core.program.CheckedProgram;

/** Takes an Argos file and the files that it imports through the parser and the lowering. */
final class ArgosCompiler implements FrontEnd {
    @Override
    public Optional<? extends CheckedProgram> compile(Job job) {
        ArgosFrontEnd argos = new ArgosFrontEnd(job.reader(), job.diagnostics(), job.checkpoint());
        argos.parse(job.texts().get(0), job.paths().get(0));
        job.parsed().accept(new ArgosView(argos.places()));
        return job.lowers() ? argos.lower(job.name()) : Optional.empty();
    }
}

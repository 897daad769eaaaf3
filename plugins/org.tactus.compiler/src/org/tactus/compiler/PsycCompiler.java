package org.tactus.compiler;

import java.util.Optional;
import org.tactus.core.program.CheckedProgram;
import org.tactus.psyc.PsycFrontEnd;
import org.tactus.psyc.host.HostCode;
import org.tactus.psyc.ide.PsycView;
import org.tactus.psyc.preprocessor.Headers;
import org.tactus.psyc.preprocessor.Preprocessor;

/** Takes the files of a PsyC application through the preprocessor, the parser and the lowering. */
final class PsycCompiler implements FrontEnd {
    @Override
    public Optional<? extends CheckedProgram> compile(Job job) {
        Settings settings = job.settings();
        Headers headers = new Headers(job.texts(), job.paths(), settings.includeFolders(), job.reader())
                .withStandIns(settings.standInFolders());
        Preprocessor preprocessor = new Preprocessor(headers, settings.defines(), job.diagnostics());
        if (job.stage() == Stage.READ) {
            job.texts().forEach(preprocessor::run);
            new HostCode(
                            preprocessor.directives().hostIncludes(),
                            preprocessor.hostPath(),
                            new ApplicationSources(job),
                            job.checkpoint())
                    .readAll();
            return Optional.empty();
        }
        PsycFrontEnd psyc = new PsycFrontEnd(job.diagnostics(), job.checkpoint());
        psyc.parse(job.texts(), preprocessor, new ApplicationSources(job));
        job.parsed().accept(new PsycView(psyc));
        return job.lowers() ? psyc.lower(job.name(), settings.strict()) : Optional.empty();
    }
}

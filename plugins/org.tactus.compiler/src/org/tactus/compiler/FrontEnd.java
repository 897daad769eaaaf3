package org.tactus.compiler;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.tactus.core.diagnostics.Diagnostics;
import org.tactus.core.diagnostics.Progress;
import org.tactus.core.diagnostics.SourceFile;
import org.tactus.core.program.CheckedProgram;
import org.tactus.xtext.ide.ProgramView;

/** The part of the pipeline that is specific to one language. */
interface FrontEnd {
    /** The stage at which the pipeline stops. */
    enum Stage {
        READ,
        PARSED,
        LOWERED
    }

    /**
     * One pass over the files of a unit.
     *
     * @param paths the path of each text, as the user gave it
     * @param imports takes an imported program through the pipeline, up to the same stage
     * @param parsed receives the view for the editor services as soon as there is a model
     */
    record Job(
            String name,
            Stage stage,
            List<Path> paths,
            List<SourceFile> texts,
            Settings settings,
            Function<Path, SourceFile> reader,
            Diagnostics diagnostics,
            Runnable checkpoint,
            Progress progress,
            Function<Unit, CheckResult> imports,
            Consumer<ProgramView> parsed) {
        boolean lowers() {
            return stage == Stage.LOWERED;
        }
    }

    /** Returns no program when there are errors, or when the job stops before the lowering. */
    Optional<? extends CheckedProgram> compile(Job job);
}

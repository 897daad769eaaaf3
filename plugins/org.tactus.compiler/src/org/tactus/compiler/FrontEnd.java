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

/** What the pipeline needs to know of one language. */
interface FrontEnd {
    /** How far a program is taken. */
    enum Stage {
        READ,
        PARSED,
        LOWERED
    }

    /**
     * One pass over the files of a unit.
     *
     * @param paths the path of each of the texts, as the user gave it
     * @param imports takes an imported program through the pipeline, as far as the same stage
     * @param parsed takes the view for the editor services as soon as there is a model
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

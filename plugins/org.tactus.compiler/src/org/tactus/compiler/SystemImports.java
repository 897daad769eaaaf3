package org.tactus.compiler;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.tactus.core.diagnostics.Diagnostics;
import org.tactus.core.diagnostics.SourceFile;
import org.tactus.core.io.FileIdentity;
import org.tactus.system.ImportPaths;
import org.tactus.system.Imports;

/** Takes the programs that a system imports through the pipeline, each under the settings of its own project. */
record SystemImports(Function<Path, SourceFile> reader, Function<Unit, CheckResult> pipeline, Diagnostics diagnostics)
        implements Imports {
    @Override
    public List<Path> psycFilesOf(Path path) {
        if (!Files.isDirectory(path)) {
            ImportPaths.requirePsyc(path);
            return List.of(readable(path));
        }
        return ImportPaths.requireSome(path, FileIdentity.distinct(Units.filesIn(path, ImportPaths::isPsyc)));
    }

    @Override
    public Imported application(List<Path> files) {
        return take(new ApplicationFiles(files));
    }

    @Override
    public SourceFile read(Path file) {
        return reader.apply(file);
    }

    @Override
    public Imported argos(Path file) {
        return take(new ArgosUnit(readable(file)));
    }

    /**
     * Checks that a file can be read, and returns the given path. The reader may know the file by another path, but the
     * file's includes are resolved against the given path.
     */
    private Path readable(Path file) {
        reader.apply(file);
        return file;
    }

    private Imported take(Unit unit) {
        CheckResult checked = pipeline.apply(unit);
        checked.diagnostics().forEach(diagnostics::add);
        return new Imported(unit.files(), checked.program(), checked.view(), checked.hasErrors());
    }
}

package org.tactus.psyc.lowering;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.xtext.EcoreUtil2;
import org.tactus.core.diagnostics.Diagnostics;
import org.tactus.core.diagnostics.Problem;
import org.tactus.core.diagnostics.SourceFile;
import org.tactus.core.io.TextFiles;
import org.tactus.core.program.Application;
import org.tactus.core.settings.SourceSettings;
import org.tactus.psyc.host.HostCode;
import org.tactus.psyc.host.NearbySources;
import org.tactus.psyc.model.PsycFile;
import org.tactus.psyc.preprocessor.Directives;
import org.tactus.psyc.preprocessor.Preprocessor;
import org.tactus.xtext.live.Snapshot;

/** Lowers the snapshot of a live application. A model in a file sees the C that the file's text would see. */
public final class LiveLowering {
    private LiveLowering() {}

    /** Returns the application, or nothing when there are errors. */
    public static Optional<Application> lower(Snapshot snapshot, Diagnostics diagnostics) {
        SourceSettings settings = snapshot.isInFile()
                ? SourceSettings.around(snapshot.path().resolveSibling(""), TextFiles::read)
                : SourceSettings.DEFAULT;
        List<SourceFile> texts = snapshot.loadedTexts();
        boolean knowsIncludes = texts.size() == snapshot.roots().size();
        HostCode host = snapshot.isInFile() ? hostOf(snapshot.path(), texts, settings) : null;
        Diagnostics found = new Diagnostics();
        try {
            Optional<Application> application = new ApplicationLowering(
                            EcoreUtil2.typeSelect(snapshot.roots(), PsycFile.class), snapshot.places(), host, found)
                    .lower("application", new Directives(), settings.strict(), () -> {});
            application.filter(lowered -> host != null).ifPresent(lowered -> host.compareHeaders(lowered, found));
            return application.filter(lowered -> !found.hasErrors());
        } finally {
            // A model that was built or copied has lost its includes, and any of them may declare a name.
            found.sorted().stream()
                    .filter(each -> knowsIncludes || each.problem() != Problem.UNDECLARED)
                    .forEach(diagnostics::add);
        }
    }

    private static HostCode hostOf(Path path, List<SourceFile> loaded, SourceSettings settings) {
        List<SourceFile> texts = loaded.isEmpty() ? List.of(new SourceFile(path, "")) : loaded;
        // Loading has reported the errors of the directives.
        Preprocessor preprocessor = Preprocessor.ofFiles(texts, settings, new Diagnostics());
        texts.forEach(preprocessor::run);
        return new HostCode(
                preprocessor.directives().hostIncludes(),
                preprocessor.hostPath(),
                NearbySources.around(texts.stream().map(SourceFile::path).toList(), settings),
                () -> {});
    }
}

package org.tactus.psyc.preprocessor;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.SourceFile;

/**
 * The facts that the preprocessor collects about an application, apart from the preprocessed text.
 *
 * @param hostIncludes the includes that are passed on to the C compiler
 * @param hostFolders the folders of the PsyC headers that include some of those host headers
 * @param macros the macro definitions, keyed by the place of each macro's name
 * @param macroUses each place that names a macro, and the first definition that the name stood for
 * @param includes the file that each {@code #include} led to
 * @param skipped the text that conditions left out
 * @param keptAfter the ends of the conditions whose text was kept at least once
 */
public record Directives(
        List<Prelude.Include> hostIncludes,
        Set<Path> hostFolders,
        Map<Place, Macro> macros,
        Map<Place, Macro> macroUses,
        Map<Place, SourceFile> includes,
        Set<Place> skipped,
        Set<Place> keptAfter) {
    /** Creates the record of an application without any directive. */
    public Directives() {
        this(
                new ArrayList<>(),
                new LinkedHashSet<>(),
                new LinkedHashMap<>(),
                new LinkedHashMap<>(),
                new LinkedHashMap<>(),
                new LinkedHashSet<>(),
                new HashSet<>());
    }
}

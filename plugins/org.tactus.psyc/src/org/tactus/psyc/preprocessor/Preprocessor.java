package org.tactus.psyc.preprocessor;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tactus.core.diagnostics.Diagnostics;
import org.tactus.core.diagnostics.Limits;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.Problem;
import org.tactus.core.diagnostics.SourceFile;
import org.tactus.core.io.TextFiles;
import org.tactus.core.settings.SourceSettings;
import org.tactus.xtext.SourceMap;

/** C's preprocessor, for the files of one application. No macro passes from one file to the next. */
public final class Preprocessor {
    /** The path of the virtual file that holds {@code __PSY__} and the definitions from the settings. */
    public static final Path PREDEFINED = Path.of("command-line");

    static final char STRAY_SIGN = '\\';

    final Headers headers;
    final Diagnostics diagnostics;
    final Directives learnt = new Directives();
    final Expander.Budget budget = new Expander.Budget(Limits.MACRO_TOKENS);

    private final Set<Output.Declared> declared = new HashSet<>();
    private final SourceFile predefined;
    private final List<String> defines;
    private long includedTokens;

    /** Creates a preprocessor. Each entry of {@code defines} is NAME or NAME=VALUE. */
    public Preprocessor(Headers headers, List<String> defines, Diagnostics diagnostics) {
        this.headers = headers;
        this.diagnostics = diagnostics;
        this.defines = defines;
        this.predefined = definitions(
                Stream.concat(Stream.of("__PSY__"), defines.stream()).toList());
    }

    /** Returns a preprocessor for some files, which reads their headers from the disk. */
    public static Preprocessor ofFiles(List<SourceFile> files, SourceSettings settings, Diagnostics diagnostics) {
        Headers headers = new Headers(files, settings.includeFolders(), TextFiles::read)
                .withStandIns(settings.host().standInFolders());
        return new Preprocessor(headers, settings.defines(), diagnostics);
    }

    static SourceFile definitions(List<String> defines) {
        return new SourceFile(
                PREDEFINED,
                defines.stream()
                        .map(define -> define.contains("=") ? define.replaceFirst("=", " ") : define + " 1")
                        .map(define -> "#define " + define.replaceAll("[\r\n]", " ") + " /**/\n")
                        .collect(Collectors.joining()));
    }

    /**
     * Preprocesses one file. After an error, the text is still as complete as possible. Throws a diagnostic when a
     * limit is exceeded.
     */
    public SourceMap run(SourceFile file) {
        Translation translation = new Translation(this, new Output(declared));
        translation.read(predefined);
        translation.read(file);
        return translation.output.finish(file);
    }

    public Directives directives() {
        return learnt;
    }

    /** Returns how the C compiler finds headers for the files that have been preprocessed so far. */
    public HeaderPath hostPath() {
        return headers.hostPath(learnt.hostFolders(), defines);
    }

    void countIncluded(SourceFile header, Place include) {
        includedTokens += 1 + headers.tokensOf(header).size();
        if (includedTokens > Limits.INCLUDED_TOKENS) {
            throw Problem.LIMIT
                    .at(include, "all that is included", Limits.INCLUDED_TOKENS + " tokens")
                    .toException();
        }
    }
}

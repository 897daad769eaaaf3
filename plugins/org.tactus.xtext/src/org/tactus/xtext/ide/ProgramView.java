package org.tactus.xtext.ide;

import com.google.inject.Injector;
import java.util.List;
import java.util.Optional;
import org.tactus.core.diagnostics.Diagnostic;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.SourceFile;
import org.tactus.xtext.Places;

/** A parsed program as an editor sees it. Its models may be those that the parser recovered from a wrong text. */
public interface ProgramView {
    Places places();

    Occurrences occurrences();

    List<OutlineNode> outline(SourceFile file);

    /** The hover of a name. */
    String describe(Entity entity);

    /** The hover of something that is no name. */
    Optional<Note> explain(SourceFile file, int offset);

    /** What to show after the ends of lines. */
    List<Note> hints(SourceFile file);

    List<Fix> fixes(Diagnostic diagnostic);

    /** The text that the preprocessor left out. */
    default List<Place> skipped(SourceFile file) {
        return List.of();
    }

    /** Why an entity cannot have another name. */
    Optional<String> refuseRename(Entity entity, String name);

    /** The places with a name that the parser never saw, so that nobody knows what it stands for. */
    default List<Place> unparsed(String name) {
        return List.of();
    }

    /** Has the language's {@link Proposals}, {@link Layout} and services of Xtext. */
    Injector services();
}

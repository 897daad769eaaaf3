package org.tactus.xtext.ide;

import com.google.inject.Injector;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.tactus.core.diagnostics.Diagnostic;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.SourceFile;
import org.tactus.xtext.Places;

/** A parsed program as an editor sees it. The parser may have recovered the models from a text with errors. */
public interface ProgramView {
    Places places();

    Occurrences occurrences();

    List<OutlineNode> outline(SourceFile file);

    /** Returns the hover text for a name. */
    String describe(Entity entity);

    /** Returns the place that defines an entity. For a name of C, that may be in another file than the declaration. */
    default Place definitionOf(Entity entity) {
        return entity.place();
    }

    /** Returns the places in the program's C files that name an entity. */
    default List<Place> usesInC(Entity entity) {
        return List.of();
    }

    /** Returns how to call what the name at a place stands for. */
    default Optional<Signature> signatureAt(Place name) {
        return Optional.empty();
    }

    /** Returns the include in a file through which the program is most closely tied to one of its C files. */
    default Optional<Place> includeLeadingTo(Path host, SourceFile file) {
        return Optional.empty();
    }

    /** Returns the hover for something that is not a name. */
    Optional<Note> explain(SourceFile file, int offset);

    /** Returns the hints to show after the ends of lines. */
    List<Note> hints(SourceFile file);

    List<Fix> fixes(Diagnostic diagnostic);

    /** Returns the ranges that the preprocessor left out. */
    default List<Place> skipped(SourceFile file) {
        return List.of();
    }

    /** Returns the reason why an entity cannot get the given name, if there is a reason. */
    Optional<String> refuseRename(Entity entity, String name);

    /** Returns the places of a name that the parser never saw, where the name's meaning is therefore unknown. */
    default List<Place> unparsed(String name) {
        return List.of();
    }

    /** Returns the injector for the language's {@link Proposals}, {@link Layout} and Xtext services. */
    Injector services();
}

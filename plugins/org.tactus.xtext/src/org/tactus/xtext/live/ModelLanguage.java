package org.tactus.xtext.live;

import java.util.List;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.scoping.IScopeProvider;
import org.tactus.core.diagnostics.Diagnostics;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.SourceFile;
import org.tactus.xtext.SourceMap;

/** What the shared machinery has to know about a language. An implementation keeps no state. */
public interface ModelLanguage {
    /** The root of a model as the front end has parsed it, with the map from the parsed text to the written text. */
    record Parsed(EObject root, SourceMap source) {}

    /** Returns the class of a file's root. */
    EClass rootClass();

    /**
     * Parses a text with the language's front end, as the content of a resource, and reports the syntax errors. The
     * caller takes the root out of the front end's resource and links the root again. The method may throw a diagnostic.
     */
    Parsed parse(ModelResource resource, SourceFile file, Diagnostics diagnostics);

    /** Prints one element, and so says which features the element needs and which values they may have. */
    void print(EObject element, ModelPrinter out);

    /** Returns the scopes. They must not need the node model, and their elements are always in an Xtext resource. */
    IScopeProvider scopes();

    /** Runs the lowering on a snapshot, whose models are complete and linked. The method may throw a diagnostic. */
    void check(Snapshot snapshot, Diagnostics diagnostics);

    /** Returns the constraints of all the language's validators. The first constraint that fits gets a diagnostic. */
    List<Constraint> constraints();

    /** Returns the roots of all the files that are checked together with a root, in order and with that root. */
    default List<EObject> program(EObject root) {
        return List.of(root);
    }

    /** Tells whether an element only groups its content, as the brackets do that the printer may add. */
    default boolean onlyGroups(EObject element) {
        return false;
    }

    /** Tells whether a preprocessor runs before the parser. */
    default boolean hasMacros() {
        return false;
    }

    /** Returns the names in a resource's text that stand for macros. The method may throw a diagnostic. */
    default List<Place> macroUses(ModelResource resource, SourceFile file) {
        return List.of();
    }

    /** Tells whether a text holds directives, which no model records and which saving must not overwrite. */
    default boolean hasDirectives(String text) {
        return false;
    }
}

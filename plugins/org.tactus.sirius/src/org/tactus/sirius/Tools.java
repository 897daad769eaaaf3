package org.tactus.sirius;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.tactus.core.diagnostics.Diagnostic;
import org.tactus.core.diagnostics.DiagnosticException;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.SourceFile;
import org.tactus.core.program.DeepStack;
import org.tactus.ide.Refusal;
import org.tactus.sirius.diagrams.Item;
import org.tactus.xtext.ide.Edit;

/** Applies a tool's edits: first to the text, and then to the model if the new text still parses. */
final class Tools {
    private static volatile Consumer<String> user;

    private Tools() {}

    /** Sets how messages reach the user. Until then, a refusal is thrown to the caller of the tool. */
    static void tellUserWith(Consumer<String> display) {
        user = display;
    }

    static void tellUser(String message) {
        if (user != null) {
            user.accept(message);
        }
    }

    /**
     * Runs a tool on an item. Returns the root of the model, because Sirius needs an element to continue from.
     *
     * @param sameShape whether the tool must leave the kinds and the order of the nodes unchanged
     */
    static EObject use(Item item, boolean sameShape, Function<Editing, List<Edit>> tool) {
        // An arrow may have gone with a box that was deleted just before it.
        if (!(item.eResource() instanceof TextResource resource)) {
            return item;
        }
        return explaining(resource.document(), () -> {
            Projection before = resource.project(resource.texts());
            before.snapshot.syntaxError().ifPresent(error -> {
                throw new Refusal("mend the text first, at " + at(error));
            });
            List<Edit> edits = DeepStack.call(
                    () -> tool.apply(before.isArgos() ? new ArgosEditing(before) : new PsycEditing(before)));
            if (!edits.isEmpty()) {
                apply(resource, before, edits, sameShape);
            }
        });
    }

    /** Runs the work, and tells the user why if the work is refused. Returns the item. */
    static EObject explaining(Item item, Runnable work) {
        try {
            work.run();
        } catch (Refusal | DiagnosticException e) {
            if (user == null) {
                throw e;
            }
            tellUser(e.getMessage());
        }
        return item;
    }

    private static void apply(TextResource resource, Projection before, List<Edit> edits, boolean sameShape) {
        Map<SourceFile, String> changed = new HashMap<>();
        Map<Path, String> texts = resource.texts();
        edits.stream()
                .collect(Collectors.groupingBy(edit -> edit.place().file()))
                .forEach((file, own) -> {
                    if (!file.path().isAbsolute()) {
                        throw new Refusal("this element is built in");
                    }
                    changed.put(file, Edit.apply(file.text(), withoutOverlaps(own)));
                    texts.put(file.path(), changed.get(file));
                });
        Projection after = resource.project(texts);
        after.snapshot.syntaxError().ifPresent(error -> {
            throw new Refusal("the result would not be a program: " + error.message());
        });
        if (sameShape && !Merge.hasSameNodes(before.document, after.document)) {
            throw new Refusal("a label cannot turn this element into another kind of element");
        }
        resource.revise(changed, after, sameShape);
    }

    /**
     * Returns the edits, trimmed so that none overlap. Two removed neighbours may both claim the blanks between them.
     */
    private static List<Edit> withoutOverlaps(List<Edit> edits) {
        List<Edit> apart = new ArrayList<>();
        int reached = 0;
        for (Edit edit : edits.stream()
                .sorted(Comparator.comparingInt(each -> each.place().offset()))
                .toList()) {
            Place place = edit.place();
            if (place.offset() >= reached) {
                apart.add(edit);
            } else if (place.end() > reached) {
                apart.add(new Edit(place.file().place(reached, place.end() - reached), edit.text()));
            }
            reached = Math.max(reached, place.end());
        }
        return apart;
    }

    private static String at(Diagnostic error) {
        return error.place().file().path().getFileName() + ":" + error.place().line() + ": " + error.message();
    }
}

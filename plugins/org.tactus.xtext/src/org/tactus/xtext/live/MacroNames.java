package org.tactus.xtext.live;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.tactus.core.diagnostics.DiagnosticException;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.SourceFile;
import org.tactus.xtext.XtextIssues;
import org.tactus.xtext.live.TokenDiff.Hunk;

/**
 * Finds the new names of a model that the preprocessor would replace in the saved text. The preprocessor reads a draft
 * of that text, because the answer depends on where a name stands and on whether a bracket follows the name.
 */
final class MacroNames {
    /**
     * The text of a model before any guard has looked at it.
     *
     * @param added the offsets of the characters that were not loaded
     * @param hunks the changes that lead to this text
     */
    record Draft(String text, BitSet added, List<Hunk> hunks) {}

    private MacroNames() {}

    /** Returns one finding for each such name, at the first new token that has the name. */
    static List<Finding> in(ModelLanguage language, EObject root) {
        if (!language.hasMacros() || !(root.eResource() instanceof ModelResource resource)) {
            return List.of();
        }
        PrintedText model = new PrintedText(new ModelPrinter(language, root), root);
        LoadedText loaded = resource.textOf(root);
        if (loaded != null && loaded.isTextOf(model)) {
            return List.of();
        }
        try {
            Draft draft = loaded == null ? whole(model) : TextChange.draft(loaded, model);
            Set<String> names = new HashSet<>();
            for (Place use : language.macroUses(resource, new SourceFile(XtextIssues.pathOf(resource), draft.text))) {
                if (draft.added.get(use.offset())) {
                    names.add(draft.text.substring(use.offset(), use.end()));
                }
            }
            return findings(model, draft.hunks, names);
        } catch (Obstacle | DiagnosticException e) {
            // There is no text to ask about. Saving reports the obstacle, and the lowering reports wrong settings.
            return List.of();
        }
    }

    private static Draft whole(PrintedText model) {
        BitSet added = new BitSet();
        added.set(0, model.text.length());
        return new Draft(model.text, added, List.of(new Hunk(0, 0, 0, model.tokens.size())));
    }

    private static List<Finding> findings(PrintedText model, List<Hunk> hunks, Set<String> names) {
        List<Finding> findings = new ArrayList<>();
        for (Hunk hunk : hunks) {
            for (int token = hunk.at(); token < hunk.end(); token++) {
                String name = model.tokens.get(token).text();
                if (names.remove(name)) {
                    findings.add(Finding.invalid(
                            model.locationOf(token), "'" + name + "' is the name of a macro; choose another name"));
                }
            }
        }
        return findings;
    }
}

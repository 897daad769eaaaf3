package org.tactus.sirius;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.WeakHashMap;
import org.tactus.core.diagnostics.SourceFile;
import org.tactus.sirius.diagrams.DiagramsFactory;
import org.tactus.sirius.diagrams.EditedText;

/**
 * What one loaded document knows about the files on disk. This knowledge is kept outside the model, because an undo
 * does not undo a save.
 */
final class Baseline {
    /** For each edited file, the text before the first edit, to which an undo may return. */
    private final Map<Path, String> original = new HashMap<>();

    /** For each edited file, the text that the document last read from the file or wrote to it. */
    private final Map<Path, String> saved = new HashMap<>();

    /** The path and the text that each edit was made with. */
    private final Map<EditedText, List<String>> made = new WeakHashMap<>();

    Baseline(SourceFile loaded) {
        remember(loaded);
    }

    private void remember(SourceFile file) {
        original.putIfAbsent(file.path(), file.text());
        saved.putIfAbsent(file.path(), file.text());
    }

    EditedText edit(SourceFile file, String text) {
        remember(file);
        EditedText edit = DiagramsFactory.eINSTANCE.createEditedText();
        edit.setPath(file.path().toString());
        edit.setText(text);
        made.put(edit, List.of(edit.getPath(), text));
        return edit;
    }

    /** Returns whether this baseline made all the edits. Any other edit may start from a text no longer on disk. */
    boolean hasMade(List<EditedText> edits) {
        return edits.stream()
                .allMatch(edit -> made.containsKey(edit)
                        && made.get(edit).get(0).equals(edit.getPath())
                        && made.get(edit).get(1).equals(edit.getText()));
    }

    Map<Path, String> textsWith(List<EditedText> edits) {
        Map<Path, String> texts = new HashMap<>(original);
        edits.forEach(edit -> texts.put(Path.of(edit.getPath()), edit.getText()));
        return texts;
    }

    /** Returns the texts to write. Each key is a file with the text that must still be on disk. */
    Map<SourceFile, String> unsaved(List<EditedText> edits) {
        Map<SourceFile, String> due = new LinkedHashMap<>();
        new TreeMap<>(textsWith(edits)).forEach((path, text) -> {
            if (!text.equals(saved.get(path))) {
                due.put(new SourceFile(path, saved.get(path)), text);
            }
        });
        return due;
    }

    String savedText(Path file) {
        return saved.get(file);
    }

    void wrote(Path file, String text) {
        saved.put(file, text);
    }
}

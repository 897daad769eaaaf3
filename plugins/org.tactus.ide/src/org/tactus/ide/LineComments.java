package org.tactus.ide;

import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.SourceFile;
import org.tactus.xtext.ide.Edit;

/** Turns lines into comments, and back. */
public final class LineComments {
    private LineComments() {}

    /**
     * Returns edits that uncomment the selected lines if all of them are comments, and otherwise comment them. Empty
     * lines stay as they are.
     */
    public static List<Edit> toggle(Place selection) {
        SourceFile file = selection.file();
        List<Integer> lines = IntStream.rangeClosed(
                        selection.line(), file.lineOf(Math.max(selection.offset(), selection.end() - 1)))
                .filter(line -> !file.lineText(line).isBlank())
                .boxed()
                .toList();
        ToIntFunction<Integer> indent =
                line -> file.indentAt(file.lineStart(line)).length();
        if (lines.stream().allMatch(line -> file.lineText(line).stripLeading().startsWith("//"))) {
            return lines.stream()
                    .map(line -> file.lineStart(line) + indent.applyAsInt(line))
                    .map(start -> new Edit(file.place(start, file.text().startsWith("// ", start) ? 3 : 2), ""))
                    .toList();
        }
        int column = lines.stream().mapToInt(indent).min().orElse(0);
        return lines.stream()
                .map(line -> Edit.insert(file, file.lineStart(line) + column, "// "))
                .toList();
    }
}

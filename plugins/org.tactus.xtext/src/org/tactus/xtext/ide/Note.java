package org.tactus.xtext.ide;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.SourceFile;

/** Plain text that an editor shows about a range, either in a hover or after the end of the range's line. */
public record Note(Place place, String text) {
    /** Returns the lines of a hover, followed by the comment that stands above a declaration or ends its line. */
    public static String withComment(List<String> lines, Place declaration) {
        SourceFile file = declaration.file();
        Deque<String> comment = new ArrayDeque<>();
        Matcher trailing =
                Pattern.compile("[;{,]\\h*(?://|/\\*+)(.*?)(?:\\*/\\h*)?$").matcher(file.lineText(declaration.line()));
        if (trailing.find()) {
            comment.add(trailing.group(1).strip());
        }
        for (int line = declaration.line() - 1;
                line > 0 && file.lineText(line).matches("\\h*(//.*|/\\*.*\\*/\\h*)");
                line--) {
            comment.push(
                    file.lineText(line).strip().replaceAll("^/[/*]+|\\*+/$", "").strip());
        }
        return String.join("\n", lines) + (comment.isEmpty() ? "" : "\n\n" + String.join("\n", comment));
    }
}

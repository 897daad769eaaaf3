package org.tactus.core.diagnostics;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Diagnostics as text for people and as JSON for tools. */
public final class DiagnosticFormat {
    private static final int CONTEXT = 100;

    private DiagnosticFormat() {}

    /** Returns the message, followed by the source line with a caret under the diagnostic's place. */
    public static String text(Diagnostic diagnostic) {
        Place place = diagnostic.place();
        String head = printable(diagnostic.toString()) + "\n";
        if (place.file().text().isEmpty()) {
            return head;
        }
        String line = place.file().lineText(place.line());
        int at = Math.min(place.offset() - place.file().lineStart(place.line()), line.length());
        int from = Math.max(0, at - CONTEXT);
        int to = Math.min(line.length(), at + CONTEXT);
        String indent = line.substring(from, at).replaceAll("[^\t]", " ");
        String underline = "~".repeat(Math.max(0, Math.min(place.length(), to - at) - 1));
        return head + printable(line.substring(from, to)) + "\n" + indent + "^" + underline + "\n";
    }

    /** Replaces control characters, because those from a user's file must not reach the terminal. */
    private static String printable(String text) {
        return text.replaceAll("[\\p{Cc}&&[^\t]]", "?");
    }

    public static String json(List<Diagnostic> diagnostics) {
        if (diagnostics.isEmpty()) {
            return "[]\n";
        }
        return diagnostics.stream().map(DiagnosticFormat::json).collect(Collectors.joining(",\n", "[\n", "\n]\n"));
    }

    private static String json(Diagnostic diagnostic) {
        Place place = diagnostic.place();
        Place end = place.file().place(place.offset() + place.length(), 0);
        return "  {\"path\": " + quoted(place.file().path().toString())
                + ", \"line\": " + place.line()
                + ", \"column\": " + place.column()
                + ", \"endLine\": " + end.line()
                + ", \"endColumn\": " + end.column()
                + ", \"severity\": " + quoted(diagnostic.severity().toString())
                + ", \"code\": " + quoted(diagnostic.code())
                + ", \"message\": " + quoted(diagnostic.message()) + "}";
    }

    private static String quoted(String text) {
        StringBuilder out = new StringBuilder("\"");
        for (char c : text.toCharArray()) {
            if (c == '"' || c == '\\') {
                out.append('\\').append(c);
            } else if (c < ' ' || c > '~') {
                out.append(String.format(Locale.ROOT, "\\u%04x", (int) c));
            } else {
                out.append(c);
            }
        }
        return out.append('"').toString();
    }
}

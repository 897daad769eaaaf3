package org.tactus.codegen.c;

import java.nio.charset.StandardCharsets;

/** Quotes the user's text, so that the text stays data in C and in a Makefile. */
public final class CText {
    /** C_LINKAGE and END_OF_C_LINKAGE enclose the declarations of a header, so that C++ code can link to them. */
    public static final String C_LINKAGE = "#ifdef __cplusplus\nextern \"C\" {\n#endif";

    public static final String END_OF_C_LINKAGE = "#ifdef __cplusplus\n}\n#endif";

    private static final int OCTAL_DIGITS = 3;

    private CText() {}

    public static String string(String text) {
        return bytes(new String(text.getBytes(StandardCharsets.UTF_8), StandardCharsets.ISO_8859_1));
    }

    /** Returns a C string literal. Each char of the argument holds one byte. */
    public static String bytes(String bytes) {
        StringBuilder out = new StringBuilder("\"");
        for (char c : bytes.toCharArray()) {
            boolean mayStartTrigraph = c == '?' && out.charAt(out.length() - 1) == '?';
            if (c == '"' || c == '\\' || mayStartTrigraph) {
                out.append('\\').append(c);
            } else if (c == '\n' || c == '\t') {
                out.append(c == '\n' ? "\\n" : "\\t");
            } else if (c < ' ' || c > '~') {
                String octal = Integer.toOctalString(c);
                out.append('\\')
                        .append("0".repeat(OCTAL_DIGITS - octal.length()))
                        .append(octal);
            } else {
                out.append(c);
            }
        }
        return out.append('"').toString();
    }

    /** Returns whether make and the shell take a word as it is, without quotes. */
    static boolean isPlainWord(String word) {
        return word.matches("[\\w./+-]+");
    }

    /** Returns a word of a Makefile's command, quoted where necessary. */
    public static String recipeWord(String word) {
        if (isPlainWord(word)) {
            return word;
        }
        String quoted = "'" + word.replace("'", "'\\''") + "'";
        // make cannot pass a line break to the shell, so the shell's printf produces the line break.
        boolean hasBreak = word.contains("\n") || word.contains("\r");
        String escaped = quoted.replace("\\", "\\\\")
                .replace("'\\\\''", "'\\''")
                .replace("\n", "\\n")
                .replace("\r", "\\r");
        return (hasBreak ? "\"$(printf %b " + escaped + ")\"" : quoted).replace("$", "$$");
    }
}

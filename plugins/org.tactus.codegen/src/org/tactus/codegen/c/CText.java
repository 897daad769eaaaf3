package org.tactus.codegen.c;

import java.nio.charset.StandardCharsets;

/** Keeps users' text as text, in C and in a Makefile. */
public final class CText {
    /** These two enclose the declarations of a header, so that C++ links to them. */
    public static final String C_LINKAGE = "#ifdef __cplusplus\nextern \"C\" {\n#endif";

    public static final String END_OF_C_LINKAGE = "#ifdef __cplusplus\n}\n#endif";

    private static final int OCTAL_DIGITS = 3;

    private CText() {}

    public static String string(String text) {
        return bytes(new String(text.getBytes(StandardCharsets.UTF_8), StandardCharsets.ISO_8859_1));
    }

    /** A string literal for bytes that are held one to a char. */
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

    /** Whether make and the shell take a word as it is. */
    static boolean isPlainWord(String word) {
        return word.matches("[\\w./+-]+");
    }

    /** One word of a command in a Makefile. */
    public static String recipeWord(String word) {
        if (isPlainWord(word)) {
            return word;
        }
        String quoted = "'" + word.replace("'", "'\\''") + "'";
        // make cannot pass a line break on, so the shell makes it.
        boolean hasBreak = word.contains("\n") || word.contains("\r");
        String escaped = quoted.replace("\\", "\\\\")
                .replace("'\\\\''", "'\\''")
                .replace("\n", "\\n")
                .replace("\r", "\\r");
        return (hasBreak ? "\"$(printf %b " + escaped + ")\"" : quoted).replace("$", "$$");
    }
}

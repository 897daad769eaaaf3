package org.tactus.codegen.text;

import java.util.stream.Collectors;

/** Makes the user's text harmless in any target. */
public final class Plain {
    private Plain() {}

    /** Returns the text as printable ASCII on one line, which neither opens nor closes a C comment. */
    public static String comment(String text) {
        return text.replaceAll("[^ -~]", "_").replaceAll("(?<=\\*)(?=/)|(?<=/)(?=\\*)|(?<=\\?)(?=\\?)", " ");
    }

    /** Returns the text with only letters, digits and underscores, for use in a name or in a file's name. */
    public static String identifier(String text) {
        return text.replaceAll("\\W+", "_");
    }

    /** Returns an identifier that starts with a letter, as other tools require for the name of a model. */
    public static String name(String text) {
        return identifier(text).replaceFirst("^(?![A-Za-z])", "m");
    }

    /** Escapes text for an XML element or attribute. */
    public static String xml(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replaceAll("[\\p{Cc}&&[^\\n\\t]]", "_");
    }

    /** Returns a file's text with Unix line ends and no trailing blanks. Templates use the line ends of the machine. */
    public static String file(CharSequence text) {
        return text.toString().lines().map(String::stripTrailing).collect(Collectors.joining("\n", "", "\n"));
    }
}

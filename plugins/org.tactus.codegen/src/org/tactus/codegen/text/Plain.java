package org.tactus.codegen.text;

import java.util.stream.Collectors;

/** Keeps users' text harmless in any target. */
public final class Plain {
    private Plain() {}

    /** Printable ASCII on one line, which neither opens nor closes a C comment. */
    public static String comment(String text) {
        return text.replaceAll("[^ -~]", "_").replaceAll("(?<=\\*)(?=/)|(?<=/)(?=\\*)|(?<=\\?)(?=\\?)", " ");
    }

    /** Letters, digits and underscores: a part of a name, or of a file's name. */
    public static String identifier(String text) {
        return text.replaceAll("\\W+", "_");
    }

    /** An identifier that starts with a letter, as other tools want the name of a model. */
    public static String name(String text) {
        return identifier(text).replaceFirst("^(?![A-Za-z])", "m");
    }

    /** For an element or an attribute. */
    public static String xml(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replaceAll("[\\p{Cc}&&[^\\n\\t]]", "_");
    }

    /** Templates use the line ends of the machine; generated files do not. */
    public static String file(CharSequence text) {
        return text.toString().lines().map(String::stripTrailing).collect(Collectors.joining("\n", "", "\n"));
    }
}

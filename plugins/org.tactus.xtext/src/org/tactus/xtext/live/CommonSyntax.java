package org.tactus.xtext.live;

import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.util.Strings;

/** Prints the attribute values that Argos and the system language write in the same way. */
public final class CommonSyntax {
    private static final Pattern NAME = Pattern.compile("[A-Za-z_]\\w*");

    private CommonSyntax() {}

    /** Tells whether a text has the form of a name. The caller excludes the reserved words. */
    public static boolean isWord(String text) {
        return NAME.matcher(text).matches();
    }

    /** Prints a required string in quotes. */
    public static ModelPrinter string(ModelPrinter out, EAttribute attribute, String value) {
        return out.separated(attribute, null, index -> out.word('"' + Strings.convertToJavaString(value, false) + '"'));
    }

    /** Prints a required number. A minus sign is a token of its own, which a blank may follow. */
    public static ModelPrinter decimal(ModelPrinter out, EAttribute attribute, String value, Pattern unsigned) {
        String digits = value == null ? "" : value.replaceFirst("^- ?", "");
        if (!unsigned.matcher(digits).matches() || digits.equals(value)) {
            return out.value(attribute, unsigned.asMatchPredicate());
        }
        return out.separated(attribute, null, index -> {
            out.word("-");
            (value.startsWith("- ") ? out : out.tight()).word(digits);
        });
    }

    /** Reports a list that the grammar can only write with two or more values. */
    public static ModelPrinter twoOrMore(ModelPrinter out, EStructuralFeature list) {
        return out.count(list) == 1 ? out.fault(list, "its feature '" + list.getName() + "' needs two values") : out;
    }
}

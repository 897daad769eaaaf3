package org.tactus.codegen.c.system;

import java.util.List;
import java.util.stream.Collectors;
import org.tactus.codegen.c.CText;
import org.tactus.core.c.FloatType;
import org.tactus.core.c.Numbers;

/** Pieces of constant C that the printers of a system share. */
final class Tables {
    private Tables() {}

    /** Returns a C array of indices that ends in TACTUS_NONE. */
    static String indices(Iterable<?> items) {
        StringBuilder text = new StringBuilder("(const size_t[]){ ");
        items.forEach(item -> text.append(item).append(", "));
        return text + "TACTUS_NONE }";
    }

    /** Returns a C array of strings that ends in NULL. */
    static String names(List<String> names) {
        return names.stream()
                .map(name -> CText.string(name) + ", ")
                .collect(Collectors.joining("", "(const char *const[]){ ", "NULL }"));
    }

    /** Returns a writable C array. The array has at least one element, because C has no empty arrays. */
    static String room(String type, int length) {
        return "(" + type + "[" + Math.max(1, length) + "]){ 0 }";
    }

    static String number(double value) {
        String text = Numbers.formatReal(FloatType.DOUBLE, value);
        return text.matches("-?\\d+") ? text + ".0" : text;
    }
}

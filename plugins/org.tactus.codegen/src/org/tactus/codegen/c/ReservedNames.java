package org.tactus.codegen.c;

import java.util.regex.Pattern;
import org.tactus.codegen.text.Resources;

/** Changes a user's name that would clash with C's library or with the runtime. Other names stay as they are. */
final class ReservedNames {
    private static final Pattern OUR_PREFIXES = Pattern.compile("(tactus_|TACTUS_|psy_|PSY_|_[A-Z_]).*");
    private static final Pattern MACROS = load("standard-macros.txt");
    private static final Pattern DECLARATIONS = load("standard-declarations.txt");

    private ReservedNames() {}

    /** Returns a safe name for a member or a local variable, which can clash only with a macro. */
    static String inner(String name) {
        if (OUR_PREFIXES.matcher(name).matches()) {
            return "user_" + name;
        }
        return MACROS.matcher(name).matches() ? name + "_" : name;
    }

    /** Returns a safe name for a declaration at file scope. */
    static String global(String name) {
        return DECLARATIONS.matcher(name).matches() ? name + "_" : inner(name);
    }

    private static Pattern load(String resource) {
        return Pattern.compile(String.join("|", Resources.words("c/" + resource)));
    }
}

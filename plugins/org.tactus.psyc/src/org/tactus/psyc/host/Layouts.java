package org.tactus.psyc.host;

import java.util.regex.Pattern;
import org.tactus.core.c.CType;
import org.tactus.core.c.EnumType;
import org.tactus.core.c.IntegerType;
import org.tactus.core.c.Types;
import org.tactus.psyc.preprocessor.Certainty;

/** Tells whether a type is laid out alike on the processors that Tactus supports. */
final class Layouts {
    private static final Pattern WIDE_EVERYWHERE = Pattern.compile("u?int(_least|_fast)?64_t|u?intmax_t");

    private Layouts() {}

    static Certainty certaintyOf(CType type) {
        return Types.anyPart(type, Layouts::varies) ? Certainty.TARGET : Certainty.CERTAIN;
    }

    private static boolean varies(CType type) {
        if (type instanceof CType.Qualified qualified) {
            return varies(qualified.target());
        }
        if (type instanceof CType.Alias alias) {
            return !WIDE_EVERYWHERE.matcher(alias.name()).matches() && varies(alias.target());
        }
        return type instanceof CType.Pointer
                || type instanceof EnumType
                || type == IntegerType.LONG
                || type == IntegerType.UNSIGNED_LONG;
    }
}

package org.tactus.core.c;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.tactus.core.diagnostics.Place;

/** The types and constants of stdint.h, stdbool.h, stddef.h and limits.h, which every program may use. */
public final class StandardNames {
    public static final CType SIZE_T = new CType.Alias("size_t", IntegerType.UNSIGNED_LONG, true);
    public static final CType PTRDIFF_T = new CType.Alias("ptrdiff_t", IntegerType.LONG, true);

    private static final Map<String, CType> TYPES = new HashMap<>();
    private static final Map<String, Value> CONSTANTS = new HashMap<>();

    private record Value(CType type, long bits) {}

    static {
        pair("8", IntegerType.SIGNED_CHAR, IntegerType.UNSIGNED_CHAR);
        pair("16", IntegerType.SHORT, IntegerType.UNSIGNED_SHORT);
        pair("32", IntegerType.INT, IntegerType.UNSIGNED_INT);
        pair("64", IntegerType.LONG, IntegerType.UNSIGNED_LONG);
        pair("_least8", IntegerType.SIGNED_CHAR, IntegerType.UNSIGNED_CHAR);
        pair("_least16", IntegerType.SHORT, IntegerType.UNSIGNED_SHORT);
        pair("_least32", IntegerType.INT, IntegerType.UNSIGNED_INT);
        pair("_least64", IntegerType.LONG, IntegerType.UNSIGNED_LONG);
        pair("_fast8", IntegerType.SIGNED_CHAR, IntegerType.UNSIGNED_CHAR);
        pair("_fast64", IntegerType.LONG, IntegerType.UNSIGNED_LONG);
        pair("ptr", IntegerType.LONG, IntegerType.UNSIGNED_LONG);
        pair("max", IntegerType.LONG, IntegerType.UNSIGNED_LONG);
        TYPES.put("bool", new CType.Alias("bool", IntegerType.BOOL, true));
        TYPES.put("size_t", SIZE_T);
        TYPES.put("ptrdiff_t", PTRDIFF_T);
        for (IntegerType type : IntegerType.values()) {
            limits(limitsPrefix(type), type);
        }
        limits("SIZE", IntegerType.UNSIGNED_LONG);
        CONSTANTS.put("CHAR_BIT", new Value(IntegerType.INT, Byte.SIZE));
        CONSTANTS.put("false", new Value(IntegerType.INT, 0));
        CONSTANTS.put("true", new Value(IntegerType.INT, 1));
        CONSTANTS.put("NULL", new Value(new CType.Pointer(CType.VOID), 0));
    }

    private StandardNames() {}

    private static void pair(String width, IntegerType signed, IntegerType unsigned) {
        Map.of("int" + width, signed, "uint" + width, unsigned).forEach((stem, type) -> {
            TYPES.put(stem + "_t", new CType.Alias(stem + "_t", type, true));
            limits(stem.toUpperCase(Locale.ROOT), type);
        });
    }

    private static String limitsPrefix(IntegerType type) {
        return type.name()
                .replace("UNSIGNED_", "U")
                .replace("SIGNED_", "S")
                .replace("SHORT", "SHRT")
                .replace("LONG_LONG", "LLONG");
    }

    private static void limits(String prefix, IntegerType type) {
        if (type == IntegerType.BOOL) {
            return;
        }
        long smallest = type.isSigned() ? -1L << type.bits() - 1 : 0;
        CONSTANTS.put(prefix + "_MAX", new Value(type.promoted(), type.wrap(~smallest)));
        if (type.isSigned()) {
            CONSTANTS.put(prefix + "_MIN", new Value(type.promoted(), smallest));
        }
    }

    public static Optional<CType> type(String name) {
        return Optional.ofNullable(TYPES.get(name));
    }

    public static Optional<Expr> constant(String name, Place place) {
        return Optional.ofNullable(CONSTANTS.get(name))
                .map(value -> new Expr.Constant(value.type, value.bits, name, place));
    }
}

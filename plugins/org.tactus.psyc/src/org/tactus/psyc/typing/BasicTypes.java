package org.tactus.psyc.typing;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.tactus.core.c.CType;
import org.tactus.core.c.FloatType;
import org.tactus.core.c.IntegerType;

/** The types that C spells with keywords alone. */
public final class BasicTypes {
    /** The width of long double differs between machines, so the type is left to the C compiler. */
    public static final CType LONG_DOUBLE = new CType.Host("long double");

    private static final List<String> WORD_ORDER =
            List.of("signed", "unsigned", "short", "long", "void", "_Bool", "char", "int", "float", "double");

    private BasicTypes() {}

    public static boolean isWord(String word) {
        return WORD_ORDER.contains(word);
    }

    /** Returns the type that some keywords name in any order, or null if they name none. Other words are ignored. */
    public static CType of(List<String> words) {
        return basic(words.stream()
                .filter(WORD_ORDER::contains)
                .sorted(Comparator.comparingInt(WORD_ORDER::indexOf))
                .collect(Collectors.joining(" ")));
    }

    private static CType basic(String words) {
        return switch (words) {
            case "void" -> CType.VOID;
            case "_Bool" -> IntegerType.BOOL;
            case "char" -> IntegerType.CHAR;
            case "signed char" -> IntegerType.SIGNED_CHAR;
            case "unsigned char" -> IntegerType.UNSIGNED_CHAR;
            case "short", "short int", "signed short", "signed short int" -> IntegerType.SHORT;
            case "unsigned short", "unsigned short int" -> IntegerType.UNSIGNED_SHORT;
            case "int", "signed", "signed int" -> IntegerType.INT;
            case "unsigned", "unsigned int" -> IntegerType.UNSIGNED_INT;
            case "long", "long int", "signed long", "signed long int" -> IntegerType.LONG;
            case "unsigned long", "unsigned long int" -> IntegerType.UNSIGNED_LONG;
            case "long long", "long long int", "signed long long", "signed long long int" -> IntegerType.LONG_LONG;
            case "unsigned long long", "unsigned long long int" -> IntegerType.UNSIGNED_LONG_LONG;
            case "float" -> FloatType.FLOAT;
            case "double" -> FloatType.DOUBLE;
            case "long double" -> LONG_DOUBLE;
            default -> null;
        };
    }
}

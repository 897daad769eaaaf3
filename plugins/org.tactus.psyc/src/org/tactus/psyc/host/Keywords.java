package org.tactus.psyc.host;

import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tactus.psyc.preprocessor.CToken;

/** The keywords of C and of GCC, by what they do. */
final class Keywords {
    static final Set<String> STORAGE = words("typedef extern static auto register");
    static final Set<String> INLINE = words("inline __inline __inline__");
    static final Set<String> CONST = words("const __const __const__");
    static final Set<String> VOLATILE = words("volatile __volatile __volatile__");
    static final Set<String> SIGNED = words("__signed __signed__");

    /** These words change nothing in a program that has one thread and no optimiser. */
    static final Set<String> IDLE =
            words("restrict __restrict __restrict__ _Noreturn _Thread_local __thread _Atomic __extension__");

    static final Set<String> ATTRIBUTE = words("__attribute__ __attribute");
    static final Set<String> ASSEMBLY = words("asm __asm __asm__");
    static final Set<String> TYPEOF = words("typeof __typeof __typeof__");
    static final Set<String> ALIGNOF = words("_Alignof __alignof __alignof__");
    static final Set<String> TAGS = words("struct union enum");

    /** The simulator has no arithmetic for these types. */
    static final Set<String> FOREIGN_TYPES = words(
            "_Complex __complex__ __int128 __int128_t __uint128_t _Float16 __fp16"
                    + " __bf16 _Float32 _Float64 _Float128 __float128 __float80 _Decimal32 _Decimal64 _Decimal128 _Fract _Accum");

    static final Set<String> STATEMENTS = words("if else switch case default while do for break continue return goto");

    private static final Set<String> SPECIFIERS = Stream.of(
                    STORAGE,
                    INLINE,
                    CONST,
                    VOLATILE,
                    SIGNED,
                    IDLE,
                    ATTRIBUTE,
                    TYPEOF,
                    TAGS,
                    FOREIGN_TYPES,
                    words(
                            "void _Bool char short int long float double signed unsigned _Alignas __auto_type __builtin_va_list"))
            .flatMap(Set::stream)
            .collect(Collectors.toSet());
    private static final Set<String> ALL = Stream.of(
                    SPECIFIERS, STATEMENTS, ASSEMBLY, ALIGNOF, words("sizeof _Generic _Static_assert"))
            .flatMap(Set::stream)
            .collect(Collectors.toSet());

    private Keywords() {}

    private static Set<String> words(String list) {
        return Set.of(list.split(" "));
    }

    static boolean isSpecifier(String word) {
        return SPECIFIERS.contains(word);
    }

    static boolean isKeyword(String word) {
        return ALL.contains(word);
    }

    /** Returns whether a token is a name that a program may declare. */
    static boolean isIdentifier(CToken token) {
        return token.isName() && !isKeyword(token.text());
    }
}

package org.tactus.cli.tests;

import static org.tactus.cli.tests.ComparedCalls.CELL;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The simulator's C library against glibc, on seeded random arguments. */
class LibraryAgreementTest {
    private static final int ROUNDS = 20 * Tools.PROGRAMS;
    private static final double[] EDGES = {
        0,
        0.5,
        1,
        1.5,
        2,
        2.5,
        10,
        0.49999999999999994,
        999999.5,
        0.0001,
        0x1p52,
        1e22,
        1e300,
        1e-300,
        1000,
        100,
        Double.MIN_VALUE,
        Double.MIN_NORMAL,
        Double.MAX_VALUE,
        Float.MIN_VALUE,
        Float.MIN_NORMAL,
        Float.MAX_VALUE,
        Double.POSITIVE_INFINITY
    };

    private final Random random = Tools.random(Tools.SEED);
    private final ComparedCalls calls = new ComparedCalls();

    @TempDir
    Path folder;

    @Test
    void mathHasTheSameBitsAndErrno() throws IOException {
        for (int round = 0; round < ROUNDS; round++) {
            for (String name :
                    words("acos asin atan cos sin tan acosh asinh atanh cosh sinh tanh exp exp2 exp10 expm1 log"
                            + " log10 log1p log2 logb cbrt fabs sqrt erf erfc lgamma tgamma ceil floor nearbyint rint round trunc"
                            + " j0 j1 y0 y1")) {
                inBothTypes("@ %s @", name, real());
            }
            for (String name : words("atan2 hypot pow fmod remainder copysign nextafter fdim fmax fmin")) {
                inBothTypes("@ %s @@", name, real(), real());
            }
            for (String name : words("lrint llrint lround llround")) {
                inBothTypes(
                        "l %s @",
                        name, random.nextBoolean() ? random.nextInt(-9, 9) / 2.0 : random.nextGaussian() * 1e15);
            }
            for (String name : words("ilogb finite __isnan __isinf __fpclassify")) {
                inBothTypes("i %s @", name, real());
            }
            inBothTypes("@ %s @@@", "fma", real(), real(), real());
            inBothTypes("@ %s @@p", "remquo", real(), real(), "");
            inBothTypes("@ %s @i", "ldexp", real(), random.nextInt(-1100, 1100));
            inBothTypes("@ %s @i", "scalbn", random.nextDouble(), random.nextInt(-1080, -1015));
            inBothTypes("@ %s @l", "scalbln", real(), integer());
            inBothTypes("@ %s @p", "frexp", real(), "");
            inBothTypes("@ %s @p", "modf", real(), "");
            inBothTypes("@ %s i@", pick("jn yn"), random.nextInt(-3, 9), real());
            inBothTypes("v %s @pp", "sincos", real(), "", "");
        }
        calls.compare(folder);
    }

    @Test
    void formatsGiveTheSameText() throws IOException {
        for (int round = 0; round < 20 * ROUNDS; round++) {
            String start = "<%" + text("-+ #0", 3) + pick("  1 7 24") + pick("   . .0 .1 .2 .5 .12 .17 .40");
            int size = random.nextInt(8) == 0 ? random.nextInt(8) : 90;
            calls.add("i snprintf plp.d", "", size, start + pick("f F e E g G g a A lf") + ">", real());
            calls.add(
                    "i snprintf plp.i", "", size, start + pick("  h hh") + pick("d i u o x X") + ">", (int) integer());
            calls.add("i snprintf plp.l", "", size, start + pick("l ll z j t") + pick("d i u o x X") + ">", integer());
        }
        for (int round = 0; round < ROUNDS; round++) {
            calls.add(
                    "i sprintf pp.iip",
                    "",
                    "%*.*s|",
                    random.nextInt(-9, 9),
                    random.nextInt(-2, 6),
                    text("ab\u00e9", 8));
            calls.add("i snprintf plp.iid", "", 90, "%0*.*g", random.nextInt(-20, 20), random.nextInt(-2, 9), real());
            calls.add("i sprintf pp.ipi", "", "%3c%%%n%-2c", random.nextInt(300), "", random.nextInt(300));
            calls.add("i sprintf pp.ip", "", "%2$s %1$d %2$*1$s", random.nextInt(9), text("ab", 4));
            calls.add("i snprintf plp.d", "", 90, "%.3000f", real());
        }
        calls.compare(folder);
    }

    @Test
    void numbersAreReadAlike() throws IOException {
        for (int round = 0; round < 10 * ROUNDS; round++) {
            calls.add(pick("d_strtod_pp f_strtof_pp").replace('_', ' '), numeral(), CELL);
            String whole = pick("   - + \t") + pick("  0 0x 0X") + pick(text("0123456789afz", 22) + " " + integer());
            calls.add(
                    "l " + pick("strtol strtoul") + " ppi",
                    whole,
                    CELL,
                    Integer.valueOf(pick("0 0 10 10 16 8 2 36 1")));
            calls.add("i atoi p", whole);
            String format = IntStream.range(0, 3)
                    .mapToObj(i -> pick("   , \t") + "%" + pick("    * 2 5")
                            + pick("d i u x o hhd ld f lf lg s c n [0-9] [^,] []a-]"))
                    .collect(Collectors.joining());
            String input = IntStream.range(0, random.nextInt(4))
                    .mapToObj(i -> pick(random.nextInt(-999, 999) + " " + (float) real() + " 0x1f " + text("a]-1.", 3)))
                    .collect(Collectors.joining(pick(", \t \t")));
            calls.add("i sscanf pp.ppp", input, format, "", "", "");
        }
        calls.compare(folder);
    }

    @Test
    void stringsAndCharactersAgree() throws IOException {
        for (int round = 0; round < ROUNDS; round++) {
            String a = text("abAB,\u00e9", 9);
            String b = text("abAB,\u00e9", 3);
            int size = random.nextInt(12);
            int c = "ab,\u00e9\0".charAt(random.nextInt(5)) - 256 * random.nextInt(2);
            each("p %s pp", "strcpy stpcpy strcat strstr strcasestr strpbrk strtok", a, b);
            each("p %s ppl", "strncpy stpncpy strncat memcpy mempcpy memmove", b, a, size);
            each("i %s pp", "strcmp strcoll strcasecmp strspn strcspn", a, b);
            each("i %s ppl", "strncmp strncasecmp memcmp", a, a.substring(0, a.length() / 2) + b, size);
            each("p %s pi", "strchr strrchr strchrnul index rindex", a, c);
            each("p %s pil", "memchr memrchr memset", a, c, size);
            calls.add("p memmove ppl", a, random.nextInt(4), size);
            calls.add("p memccpy ppil", b, a, c, size);
            calls.add("p memmem plpl", a, size, b, b.length());
            calls.add("l strnlen pl", a, size);
            calls.add("l strxfrm ppl", b, a, size);
            calls.add("p strtok_r ppp", a, b, CELL);
            calls.add("p strsep pp", CELL, b);
        }
        for (int c = Byte.MIN_VALUE; c < 256; c++) {
            each(
                    "i %s i",
                    "isalnum isalpha isblank iscntrl isdigit isgraph islower isprint ispunct isspace isupper isxdigit"
                            + " isascii toascii tolower toupper",
                    c);
        }
        calls.compare(folder);
    }

    @Test
    void sortingRandomNumbersAndBuiltinsAgree() throws IOException {
        for (int round = 0; round < ROUNDS; round++) {
            each("l %s ", "rand random rand lrand48 mrand48");
            calls.add("d drand48 ");
            calls.add("i rand_r p", text("0189az\u00e9", 4));
            if (round % 8 == 7) {
                calls.add("v srand u", integer() & 0xffff_ffffL);
                calls.add("v srand48 l", integer());
            }
            int size = Integer.parseInt(pick("1 2 3 8 40"));
            String elements = text("012ABCabcpqr", 90);
            calls.add("v qsort pllc", elements, elements.length() / size, size, 1);
            calls.add("p bsearch ppllc", pick("0 A P a p"), "012ABCDabcd", random.nextInt(12), 1, 1);
            long x = integer() | 1L << random.nextInt(Integer.SIZE);
            each("l __builtin_%s u", "clz ctz popcount parity bswap32", x & 0xffff_ffffL);
            each("l __builtin_%s i", "ffs clrsb abs", (int) x);
            each("l __builtin_%s l", "clzl ctzll popcountl parityl ffsl clrsbl bswap64 labs", x);
            calls.add("l __builtin_bswap16 u", x & 0xffff);
        }
        calls.compare(folder);
    }

    private void each(String signature, String names, Object... arguments) {
        for (String name : words(names)) {
            calls.add(signature.formatted(name), arguments);
        }
    }

    private void inBothTypes(String signature, String name, Object... arguments) {
        calls.add(signature.replace('@', 'd').formatted(name), arguments);
        Object[] narrow = arguments.clone();
        for (int i = 0; i < narrow.length; i++) {
            narrow[i] = narrow[i] instanceof Double wide ? (Object) wide.floatValue() : narrow[i];
        }
        calls.add(signature.replace('@', 'f').formatted(name + "f"), narrow);
    }

    private double real() {
        double magnitude =
                switch (random.nextInt(8)) {
                    case 0, 1 -> EDGES[random.nextInt(EDGES.length)];
                    case 2 -> Math.scalb(random.nextDouble(), random.nextInt(-1080, 1024));
                    case 3 -> random.nextInt(200) / 16.0;
                    case 4 -> random.nextInt(10) == 0 ? Double.NaN : random.nextDouble();
                    default -> Math.scalb(random.nextDouble(), random.nextInt(-16, 24));
                };
        return Double.isNaN(magnitude) || random.nextInt(3) > 0 ? magnitude : -magnitude;
    }

    private long integer() {
        return random.nextInt(8) == 0
                ? (Long.MIN_VALUE >> Integer.SIZE * random.nextInt(2)) - random.nextInt(2)
                : random.nextLong() >> random.nextInt(Long.SIZE);
    }

    private String numeral() {
        double x = real();
        String number =
                switch (random.nextInt(6)) {
                    case 0 -> Double.toHexString(x);
                    case 1 -> text("0019", 20) + "." + text("0059", 25) + "e" + random.nextInt(-345, 320);
                    case 2 -> "0x" + text("018f", 3) + "."
                            + pick(text("008f", 16) + pick("p0 p1023 p127") + " " + text("08f", 3)
                                    + pick("p-1074 p-1030 p-149 p-130"));
                    case 3 -> pick(
                            "inf INFINITY infi nan nan(a) nan( 0x 0x. . -. 1e 1e+ 1.e2 0x1p 1e99999999999 0e-999");
                    case 4 -> halfway(Math.scalb(1 + random.nextFloat(), random.nextInt(-20, 40)));
                    default -> Double.toString(x);
                };
        return pick("   \t + -") + number + pick("  f , e");
    }

    /** Rounding such a number to a double first would round it to the wrong float. */
    private String halfway(float x) {
        return new BigDecimal(x + Math.ulp(x) / 2.0).setScale(50).toPlainString() + pick(" 1");
    }

    private String text(String alphabet, int longest) {
        return IntStream.range(0, random.nextInt(longest + 1))
                .mapToObj(i -> String.valueOf(alphabet.charAt(random.nextInt(alphabet.length()))))
                .collect(Collectors.joining());
    }

    /** A leading space, or two in a row, make the empty text one of the choices. */
    private String pick(String choices) {
        String[] words = words(choices);
        return words[random.nextInt(words.length)];
    }

    private static String[] words(String text) {
        return text.split(" ", -1);
    }
}

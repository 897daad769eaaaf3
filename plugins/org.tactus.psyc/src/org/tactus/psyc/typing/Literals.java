package org.tactus.psyc.typing;

import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.tactus.core.c.CType;
import org.tactus.core.c.Expr;
import org.tactus.core.c.FloatType;
import org.tactus.core.c.Initial;
import org.tactus.core.c.IntegerType;
import org.tactus.core.diagnostics.DiagnosticException;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.Problem;
import org.tactus.core.host.Definition;
import org.tactus.core.host.HostSymbol;

/** Reads C's numbers, characters and strings. The methods throw a diagnostic for a malformed literal. */
public final class Literals {
    private static final Pattern INTEGER =
            Pattern.compile("(0[xX]\\p{XDigit}+|0[bB][01]+|\\d+)([uU]?)(ll|LL|[lL]?)([uU]?)");
    private static final Pattern FLOATING =
            Pattern.compile("((?:\\d+\\.\\d*|\\.\\d+)(?:[eE][+-]?\\d+)?|\\d+[eE][+-]?\\d+"
                    + "|0[xX](?:\\p{XDigit}+\\.?\\p{XDigit}*|\\.\\p{XDigit}+)[pP][+-]?\\d+)([fFlL]?)");
    private static final Pattern ESCAPE =
            Pattern.compile("\\\\(?:([0-7]{1,3})|x(\\p{XDigit}+)|([abfnrtv\\\\'\"?])|\r?\n)");
    private static final String ESCAPE_LETTERS = "abfnrtv\\'\"?";
    private static final String ESCAPED = "\007\b\f\n\r\t\013\\'\"?";
    private static final String WIDE_STRING = "L\"...\"";
    private static final int LONGEST_NUMBER = 1000;
    private static final int LARGEST_BYTE = 0xff;

    private Literals() {}

    /** Returns the value of an integer constant, whether or not a C type can hold the value. */
    public static Optional<BigInteger> integerValue(String text) {
        Matcher matcher = INTEGER.matcher(text);
        if (text.length() > LONGEST_NUMBER || !matcher.matches()) {
            return Optional.empty();
        }
        String digits = matcher.group(1).toLowerCase(Locale.ROOT);
        if (digits.startsWith("0x") || digits.startsWith("0b")) {
            return Optional.of(new BigInteger(digits.substring(2), digits.charAt(1) == 'x' ? 16 : 2));
        }
        if (digits.startsWith("0")) {
            return digits.matches("[0-7]+") ? Optional.of(new BigInteger(digits, 8)) : Optional.empty();
        }
        return Optional.of(new BigInteger(digits));
    }

    public static Expr number(String text, Place place) {
        Matcher integer = INTEGER.matcher(text);
        if (text.length() > LONGEST_NUMBER) {
            throw malformed(place, "it is too long");
        }
        if (integer.matches() && (integer.group(2) + integer.group(4)).length() < 2) {
            return integer(text, integer, place);
        }
        Matcher floating = FLOATING.matcher(text);
        if (!floating.matches()) {
            throw malformed(place, "it is neither an integer nor a floating number");
        }
        if (floating.group(2).equalsIgnoreCase("l")) {
            return new Expr.Constant(BasicTypes.LONG_DOUBLE, 0, text, place);
        }
        FloatType type = floating.group(2).isEmpty() ? FloatType.DOUBLE : FloatType.FLOAT;
        String digits = floating.group(1);
        double value = type == FloatType.FLOAT ? Float.parseFloat(digits) : Double.parseDouble(digits);
        if (Double.isInfinite(value)) {
            throw malformed(place, "it is too large for a " + type.spelling());
        }
        return new Expr.Constant(type, type.bits(value), text, place);
    }

    private static Expr integer(String text, Matcher parts, Place place) {
        BigInteger value = integerValue(text)
                .orElseThrow(() -> malformed(place, "a leading 0 makes it octal, which has no 8 or 9"));
        boolean unsigned = !(parts.group(2) + parts.group(4)).isEmpty();
        boolean decimal = !text.startsWith("0");
        IntegerType smallest = List.of(IntegerType.INT, IntegerType.LONG, IntegerType.LONG_LONG)
                .get(parts.group(3).length());
        // C99 has no binary constants.
        String spelling = text.matches("0[bB].*") ? "0x" + value.toString(16) + text.substring(parts.end(1)) : text;
        return Arrays.stream(IntegerType.values())
                .filter(type -> type.compareTo(smallest) >= 0 && type.holds(value))
                .filter(type -> type.isSigned() ? !unsigned : unsigned || !decimal)
                .findFirst()
                .map(type -> new Expr.Constant(type, value.longValue(), spelling, place))
                .orElseThrow(() -> malformed(place, "it is too large for every integer type that it may have"));
    }

    public static Expr character(String text, Place place) {
        String bytes = unquote(text, place);
        if (bytes.length() != 1) {
            throw malformed(place, "a character constant holds exactly one byte");
        }
        return new Expr.Constant(IntegerType.INT, (byte) bytes.charAt(0), text, place);
    }

    public static Expr string(List<String> parts, Place place) {
        return new Expr.Text(parts.stream().map(part -> unquote(part, place)).collect(Collectors.joining()), place);
    }

    /** Returns a wide string. It is an array that lives for the whole run, under a name that no program can spell. */
    public static Expr wideString(IntegerType element, List<Long> units, Place place) {
        List<Initial.Part> parts = new ArrayList<>();
        for (int i = 0; i <= units.size(); i++) {
            Expr unit = new Expr.Constant(element, i < units.size() ? units.get(i) : 0, null, place);
            parts.add(new Initial.Part(i, List.of(), new Initial.Value(unit)));
        }
        HostSymbol symbol = new HostSymbol(WIDE_STRING, new CType.Array(element, parts.size()), false, place);
        symbol.define(new Definition.Data(WIDE_STRING, symbol.type(), new Initial.Parts(parts), place));
        return new Expr.Host(WIDE_STRING, symbol.type(), false, symbol, place);
    }

    /** Returns the elements of a wide string with its terminating zero, or none for any other expression. */
    static List<Initial.Part> unitsOf(Expr value) {
        return value instanceof Expr.Host name
                        && name.name().equals(WIDE_STRING)
                        && name.symbol().definition().orElseThrow() instanceof Definition.Data data
                ? ((Initial.Parts) data.value()).parts()
                : List.of();
    }

    /** Returns the UTF-8 bytes between the quotes, with escapes resolved. Each char of the result holds one byte. */
    private static String unquote(String quoted, Place place) {
        byte[] encoded = quoted.substring(1, quoted.length() - 1).getBytes(StandardCharsets.UTF_8);
        String text = new String(encoded, StandardCharsets.ISO_8859_1);
        StringBuilder bytes = new StringBuilder();
        Matcher escape = ESCAPE.matcher(text);
        int from = 0;
        for (int at = text.indexOf('\\'); at >= 0; at = text.indexOf('\\', from)) {
            if (!escape.region(at, text.length()).lookingAt()) {
                throw malformed(place, "it has an unknown escape sequence");
            }
            bytes.append(text, from, at).append(unescape(escape, place));
            from = escape.end();
        }
        return bytes.append(text, from, text.length()).toString();
    }

    private static String unescape(Matcher escape, Place place) {
        if (escape.group(3) != null) {
            return String.valueOf(ESCAPED.charAt(ESCAPE_LETTERS.indexOf(escape.group(3))));
        }
        if (escape.group(1) == null && escape.group(2) == null) {
            return "";
        }
        BigInteger value =
                escape.group(1) != null ? new BigInteger(escape.group(1), 8) : new BigInteger(escape.group(2), 16);
        if (value.compareTo(BigInteger.valueOf(LARGEST_BYTE)) > 0) {
            throw malformed(place, "an escape sequence is above 255");
        }
        return Character.toString(value.intValue());
    }

    private static DiagnosticException malformed(Place place, String why) {
        return Problem.LITERAL
                .at(place, place.length() > 60 ? "this" : place.text(), why)
                .toException();
    }
}

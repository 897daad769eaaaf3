package org.tactus.psyc.host;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tactus.core.c.Expr;
import org.tactus.core.c.IntegerType;
import org.tactus.core.diagnostics.Place;
import org.tactus.psyc.typing.Literals;
import org.tactus.xtext.TokenKind;

/** Reads character constants and strings, which may be wide, with the escape sequences that GCC accepts. */
final class TextReader {
    private static final Map<String, IntegerType> PREFIXES = Map.of(
            "u8",
            IntegerType.CHAR,
            "L",
            IntegerType.INT,
            "u",
            IntegerType.UNSIGNED_SHORT,
            "U",
            IntegerType.UNSIGNED_INT);
    private static final Pattern UNIT = Pattern.compile(
            "\\\\(?:([0-7]{1,3})|x(\\p{XDigit}+)|(u\\p{XDigit}{4}|U\\p{XDigit}{8})|([ \t]*(?:\r\n?|\n))|(.))|.",
            Pattern.DOTALL);
    private static final String ESCAPE_LETTERS = "abeEfnrtv";
    private static final String ESCAPED = "\007\b\033\033\f\n\r\t\013";

    private final TokenReader in;
    private final List<Long> units = new ArrayList<>();
    private IntegerType element = IntegerType.CHAR;

    TextReader(Reading reading) {
        this.in = reading.in;
    }

    static boolean follows(TokenReader in) {
        return in.peek().kind() == TokenKind.TEXT
                || PREFIXES.containsKey(in.peek().text()) && in.peek(1).kind() == TokenKind.TEXT;
    }

    Expr read() {
        int start = in.position;
        List<String> parts = new ArrayList<>();
        do {
            if (in.peek().isName()) {
                element = PREFIXES.get(in.take().text());
            }
            parts.add(in.take().text());
        } while (parts.get(0).startsWith("\"") && follows(in));
        Place place = in.since(start);
        parts.forEach(part -> decode(part.substring(1, part.length() - 1), place));
        if (parts.get(0).startsWith("'")) {
            return character(parts.get(0), place);
        }
        if (element != IntegerType.CHAR) {
            return Literals.wideString(element, units, place);
        }
        StringBuilder bytes = new StringBuilder();
        units.forEach(unit -> bytes.append((char) Byte.toUnsignedInt(unit.byteValue())));
        return new Expr.Text(bytes.toString(), place);
    }

    private Expr character(String spelling, Place place) {
        if (units.isEmpty()) {
            throw new UnreadableC(place, "it has an empty character constant");
        }
        if (element != IntegerType.CHAR) {
            return new Expr.Constant(element, units.get(units.size() - 1), null, place);
        }
        // GCC packs the bytes of a longer character constant into an int, the first byte highest.
        long packed =
                units.stream().reduce(0L, (high, low) -> high << Byte.SIZE | Byte.toUnsignedLong(low.byteValue()));
        return new Expr.Constant(IntegerType.INT, units.size() == 1 ? units.get(0) : (int) packed, spelling, place);
    }

    private void decode(String text, Place place) {
        Matcher unit = UNIT.matcher(text);
        while (unit.find()) {
            if (unit.group(1) != null) {
                add(Long.parseLong(unit.group(1), 8));
            } else if (unit.group(2) != null) {
                String digits = unit.group(2);
                add(Long.parseLong(digits.substring(Math.max(0, digits.length() - 2 * Integer.BYTES)), 16));
            } else if (unit.group(3) != null) {
                encode(Integer.parseUnsignedInt(unit.group(3).substring(1), 16), place);
            } else if (unit.group(5) != null) {
                int letter = ESCAPE_LETTERS.indexOf(unit.group(5));
                encode(letter < 0 ? unit.group(5).codePointAt(0) : ESCAPED.charAt(letter), place);
            } else if (unit.group(4) == null) {
                encode(unit.group().codePointAt(0), place);
            }
        }
    }

    private void encode(int codePoint, Place place) {
        if (!Character.isValidCodePoint(codePoint)) {
            throw new UnreadableC(place, "it names a character that Unicode does not have");
        }
        String character = Character.toString(codePoint);
        if (element == IntegerType.CHAR) {
            for (byte each : character.getBytes(StandardCharsets.UTF_8)) {
                add(each);
            }
        } else {
            (element == IntegerType.UNSIGNED_SHORT ? character.chars() : character.codePoints()).forEach(this::add);
        }
    }

    private void add(long unit) {
        units.add(element.wrap(unit));
    }
}

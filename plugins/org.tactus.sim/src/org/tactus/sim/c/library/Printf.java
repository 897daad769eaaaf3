package org.tactus.sim.c.library;

import java.util.Locale;
import org.tactus.sim.c.library.FormatReader.Length;

/** Fills in one format, as glibc's {@code printf} does in the C locale. */
final class Printf {
    /** The most characters that one call may produce, which keeps a huge width from filling the memory. */
    private static final int LONGEST = 1 << 22;

    private final Access access;
    private final FormatReader format;
    private final VariableArguments arguments;
    private final boolean isForStream;
    private final StringBuilder out = new StringBuilder();

    private String flags;
    private long width;
    /** Negative when the conversion has none. */
    private int precision;

    private Printf(Access access, long format, long arguments, boolean isForStream) {
        this.access = access;
        this.format = new FormatReader(access.string(format));
        this.arguments = new VariableArguments(access, arguments);
        this.isForStream = isForStream;
    }

    /** Returns the text. Only a text for a stream may hold an address, because the program cannot read it back. */
    static String format(Access access, long format, long arguments, boolean isForStream) {
        return new Printf(access, format, arguments, isForStream).text();
    }

    private String text() {
        while (!format.isAtEnd()) {
            char c = format.next();
            if (c == '%') {
                int position = format.position();
                readLayout();
                convert(format.length(), format.next(), position);
            } else {
                out.append(c);
            }
        }
        access.caller.spend(out.length());
        return out.toString();
    }

    private void readLayout() {
        flags = "";
        while ("-+ #0'".indexOf(format.peek()) >= 0) {
            char flag = format.next();
            flags += has(flag) ? "" : flag;
        }
        width = amount();
        if (width < 0) {
            flags += '-';
            width = -width;
        }
        precision = format.skip('.') ? amount() : -1;
        requireRoom(width);
    }

    private int amount() {
        return format.skip('*') ? (int) arguments.take(format.position(), Integer.BYTES) : format.number();
    }

    private void requireRoom(long characters) {
        if (out.length() + characters > LONGEST) {
            throw access.caller.unsupported("a formatted text of more than " + LONGEST + " characters");
        }
    }

    private void convert(Length length, char conversion, int position) {
        if ("cs".indexOf(conversion) >= 0 && length.bytes == Long.BYTES || "CS".indexOf(conversion) >= 0) {
            throw access.caller.unsupported("the format of a wide character");
        }
        switch (conversion) {
            case '%' -> out.append('%');
            case 'd', 'i', 'u', 'o', 'x', 'X' -> integer(conversion, length, arguments.take(position, length.bytes));
            case 'f', 'F', 'e', 'E', 'g', 'G', 'a', 'A' -> real(conversion, length, arguments.takeReal(position));
            case 'c' -> pad("", String.valueOf((char) (arguments.take(position, 1) & 0xff)), false);
            case 's' -> string(arguments.take(position, Long.BYTES));
            case 'p' -> address(arguments.take(position, Integer.BYTES));
            case 'n' -> access.store(arguments.take(position, Long.BYTES), length.bytes, out.length());
            case 'm' -> {
                String text = access.errorText(access.errno());
                pad("", precision < 0 ? text : text.substring(0, Math.min(precision, text.length())), false);
            }
            default -> throw unknown(access.caller, conversion);
        }
    }

    static RuntimeException unknown(Caller caller, char conversion) {
        return caller.undefined(
                conversion > ' ' && conversion <= '~'
                        ? "this passes a format with the unknown conversion '%" + conversion + "'"
                        : "this passes a format in which a '%' has no conversion");
    }

    private void integer(char conversion, Length length, long bits) {
        requireRoom(precision);
        int unused = Long.SIZE - Byte.SIZE * length.bytes;
        boolean isSigned = conversion == 'd' || conversion == 'i';
        long value = isSigned ? bits << unused >> unused : bits << unused >>> unused;
        int base = conversion == 'o' ? 8 : conversion == 'x' || conversion == 'X' ? 16 : 10;
        String digits =
                value == 0 && precision == 0 ? "" : Long.toUnsignedString(isSigned ? Math.abs(value) : value, base);
        digits = "0".repeat(Math.max(precision, digits.length()) - digits.length()) + digits;
        if (has('#') && base == 8 && !digits.startsWith("0")) {
            digits = "0" + digits;
        }
        String prefix = isSigned ? sign(value < 0) : has('#') && base == 16 && value != 0 ? "0x" : "";
        pad(cased(conversion, prefix), cased(conversion, digits), precision < 0);
    }

    private void real(char conversion, Length length, long bits) {
        if (length == Length.LONGEST) {
            throw access.caller.unsupported("the format of a long double");
        }
        requireRoom(precision);
        double magnitude = Math.abs(Double.longBitsToDouble(bits));
        if (!Double.isFinite(magnitude)) {
            pad(sign(bits < 0), cased(conversion, Double.isNaN(magnitude) ? "nan" : "inf"), false);
            return;
        }
        char style = Character.toLowerCase(conversion);
        String digits = new RealDigits(magnitude, has('#')).spell(style, precision);
        pad(sign(bits < 0) + cased(conversion, style == 'a' ? "0x" : ""), cased(conversion, digits), true);
    }

    private void string(long pointer) {
        if (pointer == 0) {
            throw access.caller.undefined("this passes a null pointer for '%s'");
        }
        pad("", access.read(pointer, access.length(pointer, precision < 0 ? -1 : precision)), false);
    }

    private void address(long pointer) {
        if (pointer != 0 && !isForStream) {
            throw access.caller.unsupported("a real address for '%p'");
        }
        pad("", pointer == 0 ? "(nil)" : String.format(Locale.ROOT, "0x%012x", pointer), false);
    }

    private String sign(boolean isNegative) {
        return isNegative ? "-" : has('+') ? "+" : has(' ') ? " " : "";
    }

    private static String cased(char conversion, String text) {
        return conversion < 'a' ? text.toUpperCase(Locale.ROOT) : text;
    }

    private boolean has(char flag) {
        return flags.indexOf(flag) >= 0;
    }

    private void pad(String prefix, String body, boolean allowsZeros) {
        requireRoom(body.length());
        int missing = (int) Math.max(0, width - prefix.length() - body.length());
        if (has('-')) {
            out.append(prefix).append(body).append(" ".repeat(missing));
        } else if (has('0') && allowsZeros) {
            out.append(prefix).append("0".repeat(missing)).append(body);
        } else {
            out.append(" ".repeat(missing)).append(prefix).append(body);
        }
    }
}

package org.tactus.sim.c.library;

import java.nio.charset.StandardCharsets;
import org.tactus.core.c.Arithmetic;
import org.tactus.core.c.IntegerType;
import org.tactus.core.c.Operator;
import org.tactus.core.c.UndefinedOperation;

/** The rest of {@code stdlib.h}, with {@code errno}, {@code assert} and the calls that change how a program goes on. */
final class Utilities implements Family {
    private final Access access;
    private final Caller caller;
    /** The struct that {@code div} has returned last. */
    private long quotient;

    private long locale;

    Utilities(Access access) {
        this.access = access;
        caller = access.caller;
    }

    @Override
    public LibraryFunction find(String name) {
        return switch (name) {
            case "abs" -> a -> Math.abs((int) a[0]);
            case "labs", "llabs", "imaxabs" -> a -> Math.abs(a[0]);
            case "div" -> a -> divide(IntegerType.INT, a[0], a[1]);
            case "ldiv", "lldiv", "imaxdiv" -> a -> divide(IntegerType.LONG, a[0], a[1]);
            case "atoi" -> a -> (int) integer(a[0], 0, 10, true);
            case "atol", "atoll" -> a -> integer(a[0], 0, 10, true);
            case "strtol", "strtoll", "strtoimax" -> a -> integer(a[0], a[1], (int) a[2], true);
            case "strtoul", "strtoull", "strtoumax" -> a -> integer(a[0], a[1], (int) a[2], false);
            case "atof" -> a -> real(a[0], 0, false);
            case "strtod" -> a -> real(a[0], a[1], false);
            case "strtof" -> a -> real(a[0], a[1], true);
            case "__errno_location" -> a -> access.errnoLocation();
            case "__assert_fail" -> a -> raise(caller.assertionFailed(utf8(a[0])));
            case "abort" -> a -> raise(caller.ended("abort()"));
            case "exit", "_Exit", "_exit", "quick_exit" -> a -> raise(caller.ended(name + "(" + a[0] + ")"));
                // To skip one of these calls, as the simulator does for an unknown function, would change later
                // results.
            case "longjmp", "raise", "fesetenv", "feupdateenv" -> a ->
                    raise(caller.unsupported("the effect of '" + name + "'"));
            case "fesetround" -> a -> a[0] == 0 ? 0 : raise(caller.unsupported("another direction of rounding"));
            case "fegetround" -> a -> 0;
            case "setlocale" -> a -> setLocale(a[1]);
            default -> null;
        };
    }

    private static long raise(RuntimeException stop) {
        throw stop;
    }

    private String utf8(long pointer) {
        return new String(access.string(pointer).getBytes(StandardCharsets.ISO_8859_1), StandardCharsets.UTF_8);
    }

    private long divide(IntegerType type, long dividend, long divisor) {
        if (quotient == 0) {
            quotient = caller.reserve(2 * Long.BYTES);
        }
        int size = (int) type.size();
        try {
            access.store(quotient, size, Arithmetic.binary(Operator.DIVIDE, type, dividend, divisor));
        } catch (UndefinedOperation e) {
            throw caller.undefined(e.getMessage());
        }
        access.store(quotient + size, size, dividend % divisor);
        return quotient;
    }

    private long integer(long text, long end, int base, boolean isSigned) {
        if (base < 0 || base == 1 || base > Character.MAX_RADIX) {
            access.setErrno(Access.EINVAL);
            return 0;
        }
        NumberReader reader = reader(text);
        long value = reader.integer(base, isSigned);
        finish(reader, text, end);
        return value;
    }

    private long real(long text, long end, boolean isFloat) {
        NumberReader reader = reader(text);
        double value = reader.real(isFloat);
        finish(reader, text, end);
        return Double.doubleToRawLongBits(value);
    }

    private NumberReader reader(long pointer) {
        Text text = access.text(pointer);
        int start = text.afterSpace(0);
        access.handled(start);
        return new NumberReader(access, text, start, Integer.MAX_VALUE);
    }

    private void finish(NumberReader reader, long text, long end) {
        if (end != 0) {
            access.store(end, Access.POINTER, reader.hasNumber() ? text + reader.end() : text);
        }
    }

    private long setLocale(long name) {
        if (name != 0 && !access.string(name).matches("C|POSIX")) {
            throw caller.unsupported("a locale other than \"C\"");
        }
        if (locale == 0) {
            locale = access.constant("C");
        }
        return locale;
    }
}

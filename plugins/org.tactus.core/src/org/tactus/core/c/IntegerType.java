package org.tactus.core.c;

import java.math.BigInteger;

/** C's integer types. A value is held in a long, sign-extended for a signed type and zero-extended otherwise. */
public enum IntegerType implements CType {
    BOOL("_Bool", 1, false, 0),
    CHAR("char", 1, true, 1),
    SIGNED_CHAR("signed char", 1, true, 1),
    UNSIGNED_CHAR("unsigned char", 1, false, 1),
    SHORT("short", 2, true, 2),
    UNSIGNED_SHORT("unsigned short", 2, false, 2),
    INT("int", 4, true, 3),
    UNSIGNED_INT("unsigned int", 4, false, 3),
    LONG("long", 8, true, 4),
    UNSIGNED_LONG("unsigned long", 8, false, 4),
    LONG_LONG("long long", 8, true, 5),
    UNSIGNED_LONG_LONG("unsigned long long", 8, false, 5);

    private final String spelling;
    private final int bytes;
    private final boolean signed;
    private final int rank;

    IntegerType(String spelling, int bytes, boolean signed, int rank) {
        this.spelling = spelling;
        this.bytes = bytes;
        this.signed = signed;
        this.rank = rank;
    }

    public String spelling() {
        return spelling;
    }

    public boolean isSigned() {
        return signed;
    }

    public int bits() {
        return bytes * Byte.SIZE;
    }

    @Override
    public long size() {
        return bytes;
    }

    /** Converts any integer to this type. */
    public long wrap(long value) {
        return wrap(value, bits());
    }

    /** Converts any integer to a bit-field of this type. */
    public long wrap(long value, int width) {
        if (this == BOOL) {
            return value == 0 ? 0 : 1;
        }
        int unused = Long.SIZE - width;
        return signed ? value << unused >> unused : value << unused >>> unused;
    }

    public BigInteger exact(long value) {
        return signed || value >= 0 ? BigInteger.valueOf(value) : new BigInteger(Long.toUnsignedString(value));
    }

    public boolean holds(BigInteger value) {
        return exact(wrap(value.longValue())).equals(value);
    }

    public IntegerType promoted() {
        return rank < INT.rank ? INT : this;
    }

    /** Returns the type that C's usual arithmetic conversions give for this type and another integer type. */
    public IntegerType common(IntegerType other) {
        IntegerType a = promoted();
        IntegerType b = other.promoted();
        if (a.signed == b.signed) {
            return a.rank >= b.rank ? a : b;
        }
        IntegerType withSign = a.signed ? a : b;
        IntegerType without = a.signed ? b : a;
        if (without.rank >= withSign.rank) {
            return without;
        }
        return withSign.bytes > without.bytes ? withSign : UNSIGNED_LONG_LONG;
    }
}

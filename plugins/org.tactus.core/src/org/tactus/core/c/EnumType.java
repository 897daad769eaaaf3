package org.tactus.core.c;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** An enum. A constant may refer to earlier constants, so the constants are added one by one. */
public final class EnumType implements CType {
    private final String tag;
    private final List<Constant> constants = new ArrayList<>();
    private final boolean host;
    private IntegerType underlying = IntegerType.UNSIGNED_INT;

    /** One constant. If its value depends on the host C code, {@code hostValue} holds the expression instead. */
    public record Constant(EnumType owner, String name, long value, Expr hostValue) {}

    /** Creates an enum of a PsyC file, without constants. The tag is null for an anonymous enum. */
    public EnumType(String tag) {
        this(tag, false);
    }

    /** Creates an enum without constants. A {@code host} enum is declared by the user's C code. */
    public EnumType(String tag, boolean host) {
        this.tag = tag;
        this.host = host;
    }

    /** Returns whether the user's C code declares this type, so that the generated C must not. */
    public boolean isHost() {
        return host;
    }

    /** Sets the underlying type of an enum that is packed, or whose constants do not fit an int. */
    public void holdIn(IntegerType type) {
        underlying = type;
    }

    public String tag() {
        return tag;
    }

    public Constant add(String name, long value, Expr hostValue) {
        Constant constant = new Constant(this, name, value, hostValue);
        constants.add(constant);
        if (value < 0) {
            underlying = IntegerType.INT;
        }
        return constant;
    }

    public List<Constant> constants() {
        return Collections.unmodifiableList(constants);
    }

    /** Returns the integer type that GCC and Clang choose for this enum. */
    public IntegerType underlying() {
        return underlying;
    }

    @Override
    public long size() {
        return underlying.size();
    }
}

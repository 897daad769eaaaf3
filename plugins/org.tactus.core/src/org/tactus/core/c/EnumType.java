package org.tactus.core.c;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** An enum. A constant may refer to earlier constants, so the constants are added one by one. */
public final class EnumType implements CType {
    private final String tag;
    private final List<Constant> constants = new ArrayList<>();
    private boolean signed;

    /** One constant. If its value depends on the host C code, {@code hostValue} holds the expression instead. */
    public record Constant(EnumType owner, String name, long value, Expr hostValue) {}

    /** Creates an enum without constants. The tag is null for an anonymous enum. */
    public EnumType(String tag) {
        this.tag = tag;
    }

    public String tag() {
        return tag;
    }

    public Constant add(String name, long value, Expr hostValue) {
        Constant constant = new Constant(this, name, value, hostValue);
        constants.add(constant);
        signed |= value < 0;
        return constant;
    }

    public List<Constant> constants() {
        return Collections.unmodifiableList(constants);
    }

    /** Returns the integer type that GCC and Clang choose for this enum. */
    public IntegerType underlying() {
        return signed ? IntegerType.INT : IntegerType.UNSIGNED_INT;
    }

    @Override
    public long size() {
        return Integer.BYTES;
    }
}

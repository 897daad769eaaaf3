package org.tactus.psyc.host;

import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tactus.core.c.CType;
import org.tactus.core.c.EnumType;
import org.tactus.core.c.Expr;
import org.tactus.core.c.IntegerType;
import org.tactus.psyc.preprocessor.CToken;

/** Reads the constants of one enum. A value that Tactus cannot compute leaves the constants that follow from it opaque. */
final class EnumReader {
    private static final List<IntegerType> UNSIGNED = List.of(
            IntegerType.UNSIGNED_CHAR, IntegerType.UNSIGNED_SHORT, IntegerType.UNSIGNED_INT, IntegerType.UNSIGNED_LONG);
    private static final List<IntegerType> SIGNED =
            List.of(IntegerType.SIGNED_CHAR, IntegerType.SHORT, IntegerType.INT, IntegerType.LONG);

    private final Reading reading;
    private final Map<String, BigInteger> values = new LinkedHashMap<>();

    /** The value of a constant without an initializer. It is null after an opaque constant. */
    private BigInteger next = BigInteger.ZERO;

    private UnreadableC failure;

    EnumReader(Reading reading) {
        this.reading = reading;
    }

    CType read(CToken tag, Attributes attributes) {
        TokenReader in = reading.in;
        EnumType type = new EnumType(tag == null ? null : tag.text(), true);
        in.expect("{");
        while (!in.atEnd() && in.peek().nesting() >= 0) {
            int start = in.position;
            try {
                enumerator(type);
            } catch (UnreadableC e) {
                failure = e;
                next = null;
                in.position = in.endOfItem(start);
                reading.obscure(start, in.position, e);
            }
            in.position += in.peek().nesting() < 0 ? 0 : 1;
        }
        Optional<IntegerType> underlying = underlying(attributes.packed);
        if (failure != null || attributes.foreign != null || underlying.isEmpty()) {
            return new CType.Host("enum " + (tag == null ? "{...}" : tag.text()));
        }
        type.holdIn(underlying.get());
        // GCC gives a constant that does not fit an int the type of its enum.
        values.forEach((name, value) -> reading.scope.names.computeIfPresent(
                name,
                (key, entity) -> entity instanceof Entity.Constant constant && constant.type() != IntegerType.INT
                        ? new Entity.Constant(underlying.get(), constant.value(), constant.certainty())
                        : entity));
        return type;
    }

    private void enumerator(EnumType type) {
        TokenReader in = reading.in;
        CToken name = in.name();
        new Attributes().read(reading);
        IntegerType written = IntegerType.LONG;
        BigInteger value = next;
        if (in.accept("=")) {
            Expr expression = reading.typing.integer(reading.expressions.conditional());
            written = (IntegerType) expression.type().asArithmetic();
            value = written.exact(reading.expressions.valueOf(expression));
        }
        if (!in.is(",") && !in.is("}")) {
            throw in.unexpected();
        }
        if (value == null) {
            throw failure;
        }
        next = value.add(BigInteger.ONE);
        values.put(name.text(), value);
        type.add(name.text(), value.longValue(), null);
        reading.scope.names.put(
                name.text(),
                new Entity.Constant(
                        IntegerType.INT.holds(value) ? IntegerType.INT : written, value.longValue(), in.certainty));
        reading.note(name, HostDeclaration.Kind.CONSTANT, type);
    }

    private Optional<IntegerType> underlying(boolean packed) {
        boolean signed = values.values().stream().anyMatch(value -> value.signum() < 0);
        return (signed ? SIGNED : UNSIGNED)
                .stream()
                        .filter(type -> packed || type.size() >= Integer.BYTES)
                        .filter(type -> values.values().stream().allMatch(type::holds))
                        .findFirst();
    }
}

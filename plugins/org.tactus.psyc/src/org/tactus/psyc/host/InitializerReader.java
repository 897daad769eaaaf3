package org.tactus.psyc.host;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.tactus.core.c.CType;
import org.tactus.core.c.Expr;
import org.tactus.core.c.Initial;
import org.tactus.core.c.IntegerType;
import org.tactus.core.c.StructType;
import org.tactus.core.c.Types;
import org.tactus.core.diagnostics.Limits;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.Problem;
import org.tactus.psyc.typing.InitializerTyping;
import org.tactus.psyc.typing.WrittenValue;

/** Reads initializers, with GCC's ranges of indices. */
final class InitializerReader {
    /** An initial value, and the type of its object, in which an open array has received its length. */
    record Initialised(CType type, Initial value) {}

    private final Reading reading;
    private long repeated;

    InitializerReader(Reading reading) {
        this.reading = reading;
    }

    Initialised read(CType declared) {
        return read(declared, false);
    }

    /** Reads the initializer of an object. One that lives for the whole run may grow to hold its flexible array. */
    Initialised read(CType declared, boolean mayGrow) {
        Place place = reading.in.peek().place();
        boolean isOpen = declared.plain() instanceof CType.Array array && array.isOpen();
        reading.sizeOf(isOpen ? Types.target(declared) : declared, place);
        Initial value = new InitializerTyping(reading).of(written(), declared);
        if (fillsFlexibleMember(declared, value, mayGrow)) {
            throw new UnreadableC(place, "it gives values to a flexible array member where GCC takes none");
        }
        if (!isOpen) {
            return new Initialised(declared, value);
        }
        long length = Math.max(0, InitializerTyping.lengthOf(value));
        return new Initialised(DeclaratorReader.sized(Types.target(declared), length, place), value);
    }

    private static boolean fillsFlexibleMember(CType type, Initial value, boolean exceptOwn) {
        if (!(value instanceof Initial.Parts parts) || type.isOpaque()) {
            return false;
        }
        List<StructType.Field> fields = type.plain() instanceof StructType struct ? struct.fields() : null;
        for (Initial.Part part : parts.parts()) {
            CType inner = fields == null
                    ? Types.target(type)
                    : fields.get((int) part.index()).type();
            if (inner.size() < 0 && !exceptOwn && !part.value().expressions().isEmpty()
                    || fillsFlexibleMember(inner, part.value(), false)) {
                return true;
            }
        }
        return false;
    }

    WrittenValue written() {
        TokenReader in = reading.in;
        int start = in.position;
        if (!in.accept("{")) {
            Expr value = reading.expressions.assignment();
            return new WrittenValue.Single(value, value.place());
        }
        List<WrittenValue.Item> items = new ArrayList<>();
        while (!in.is("}")) {
            reading.nested(() -> items.addAll(item()));
            if (!in.accept(",")) {
                break;
            }
        }
        in.expect("}");
        return new WrittenValue.Braced(items, in.since(start));
    }

    /** Reads an entry of a list. An entry with a range stands for one entry for each index. */
    private List<WrittenValue.Item> item() {
        TokenReader in = reading.in;
        List<List<WrittenValue.Designator>> paths = List.of(List.of());
        boolean isOldForm = in.peek().isName() && in.peek(1).is(":");
        while (isOldForm || in.is(".") || in.is("[")) {
            reading.deepen();
            List<WrittenValue.Designator> choices = designator();
            count(paths.size() > 1 || choices.size() > 1 ? (long) paths.size() * choices.size() : 0);
            paths = paths.stream()
                    .flatMap(path -> choices.stream().map(last -> Stream.concat(path.stream(), Stream.of(last))
                            .toList()))
                    .toList();
            isOldForm = false;
            if (in.accept("=") || in.accept(":")) {
                break;
            }
        }
        int start = in.position;
        WrittenValue value = written();
        count((paths.size() - 1L) * (in.position - start));
        if (paths.size() > 1
                && value instanceof WrittenValue.Single single
                && single.value().hasEffects()) {
            throw new UnreadableC(value.place(), "it gives a range of elements a value with a side effect");
        }
        return paths.stream().map(path -> new WrittenValue.Item(path, value)).toList();
    }

    private List<WrittenValue.Designator> designator() {
        TokenReader in = reading.in;
        Place place = in.peek().place();
        if (!in.accept("[")) {
            in.accept(".");
            return List.of(new WrittenValue.Designator(in.name().text(), null, place));
        }
        long first = reading.expressions.constant();
        long last = in.accept("...") ? reading.expressions.constant() : first;
        in.expect("]");
        if (first < 0 || last < first || last - first > Limits.STRUCT_MEMBERS) {
            throw new UnreadableC(place, "it has an index or a range that is too large");
        }
        return LongStream.rangeClosed(first, last)
                .mapToObj(index -> new WrittenValue.Designator(
                        null, new Expr.Constant(IntegerType.LONG, index, null, place), place))
                .toList();
    }

    private void count(long values) {
        repeated += values;
        if (repeated > Limits.STRUCT_MEMBERS) {
            throw Problem.LIMIT
                    .at(
                            reading.in.peek().place(),
                            "what the ranges of initializers stand for",
                            Limits.STRUCT_MEMBERS + " values")
                    .toException();
        }
    }
}

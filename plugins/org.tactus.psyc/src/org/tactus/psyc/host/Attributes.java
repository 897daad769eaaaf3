package org.tactus.psyc.host;

import java.util.Set;
import org.tactus.core.diagnostics.Limits;
import org.tactus.core.diagnostics.Place;

/** What the GNU attributes of one declaration, or of one struct, ask for. Most attributes change no result. */
final class Attributes {
    /** These attributes change a type or a call in ways that the simulator does not follow. */
    private static final Set<String> FOREIGN = Set.of(
            "vector_size",
            "mode",
            "transparent_union",
            "scalar_storage_order",
            "ms_struct",
            "ext_vector_type",
            "cleanup",
            "naked",
            "ifunc",
            "weakref",
            "copy");

    private static final int LARGEST_ALIGNMENT = 16;
    private static final int LOWEST_PRIORITY = 65_535;

    boolean packed;
    int alignment;
    boolean weak;

    /** The priority of a constructor, or -1 for any other function. */
    long constructor = -1;

    /** The name of the definition that this declaration is another name for, or null. */
    String alias;

    /** An attribute that Tactus cannot follow, or null. */
    String foreign;

    Attributes copy() {
        Attributes copy = new Attributes();
        copy.packed = packed;
        copy.alignment = alignment;
        copy.weak = weak;
        copy.constructor = constructor;
        copy.alias = alias;
        copy.foreign = foreign;
        return copy;
    }

    /** Reads any attributes at the reader's position. */
    Attributes read(Reading reading) {
        TokenReader in = reading.in;
        while (Keywords.ATTRIBUTE.contains(in.peek().text())) {
            in.take();
            in.expect("(");
            in.expect("(");
            do {
                if (in.peek().isName()) {
                    attribute(in.take().text().replaceAll("^__|__$", ""), reading);
                }
            } while (in.accept(","));
            in.expect(")");
            in.expect(")");
        }
        return this;
    }

    private void attribute(String name, Reading reading) {
        TokenReader in = reading.in;
        int end = in.is("(") ? in.afterBrackets(in.position) : in.position;
        switch (name) {
            case "packed" -> packed = true;
            case "weak" -> weak = true;
            case "aligned" -> align(
                    in.accept("(") ? reading.expressions.constant() : LARGEST_ALIGNMENT,
                    in.peek().place());
            case "constructor" -> constructor = in.accept("(") ? reading.expressions.constant() : LOWEST_PRIORITY;
            case "alias" -> alias = in.peek(1).text().replace("\"", "");
            default -> foreign = FOREIGN.contains(name) ? name : foreign;
        }
        in.position = end;
    }

    void align(long bytes, Place place) {
        if (bytes < 0 || bytes > Limits.OBJECT_BYTES || Long.bitCount(bytes) > 1) {
            throw new UnreadableC(place, "it asks for an alignment that is no power of two");
        }
        alignment = Math.max(alignment, (int) bytes);
    }

    /** Gives up on a declaration that has an attribute which Tactus cannot follow. */
    void refuseForeign(Place place) {
        if (foreign != null) {
            throw new UnreadableC(place, "it has the attribute '" + foreign + "'");
        }
    }
}

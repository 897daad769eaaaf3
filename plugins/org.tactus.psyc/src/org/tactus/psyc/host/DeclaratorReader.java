package org.tactus.psyc.host;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.tactus.core.c.CType;
import org.tactus.core.c.Expr;
import org.tactus.core.c.Folding;
import org.tactus.core.c.Types;
import org.tactus.core.c.Variable;
import org.tactus.core.diagnostics.Limits;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.psyc.Stmt;
import org.tactus.psyc.preprocessor.CToken;

/** Reads declarators, which add pointers, arrays and functions to a type. */
final class DeclaratorReader {
    /**
     * What one declarator declares. The name is null in an abstract declarator.
     *
     * @param parametersAt the index of the parenthesis that opens a function's parameters, or -1
     */
    record Declared(CToken name, CType type, Attributes attributes, int parametersAt, List<String> parameterNames) {}

    /**
     * A list of parameters, with the variables that it has declared in the current scope.
     *
     * @param conversions the statements that narrow the promoted arguments of a definition in the old style
     */
    record Parameters(List<Variable> variables, boolean variadic, boolean prototyped, List<Stmt> conversions) {}

    /** The parts of the declarator that is being read. */
    private static final class Parts {
        CToken name;
        Attributes attributes;
        int parametersAt = -1;
        List<String> parameterNames = List.of();
    }

    private final Reading reading;

    DeclaratorReader(Reading reading) {
        this.reading = reading;
    }

    Declared read(SpecifierReader.Specifiers specifiers) {
        Parts parts = new Parts();
        parts.attributes = specifiers.attributes().copy();
        CType type = reading.nested(() -> declarator(specifiers.type(), parts));
        if (Keywords.ASSEMBLY.contains(reading.in.peek().text())
                && reading.in.peek(1).is("(")) {
            parts.attributes.foreign = "asm";
            reading.in.position = reading.in.afterBrackets(reading.in.position + 1);
        }
        parts.attributes.read(reading);
        if (parts.name != null && (parts.attributes.alignment != 0 || parts.attributes.packed)) {
            reading.scope.realigned.add(parts.name.text());
        }
        return new Declared(parts.name, type, parts.attributes, parts.parametersAt, parts.parameterNames);
    }

    /** Reads a declarator that must have a name. */
    Declared named(SpecifierReader.Specifiers specifiers) {
        Declared declared = read(specifiers);
        if (declared.name == null) {
            throw reading.in.unexpected();
        }
        return declared;
    }

    private CType declarator(CType base, Parts parts) {
        TokenReader in = reading.in;
        CType type = base;
        parts.attributes.read(reading);
        while (in.accept("*")) {
            reading.deepen();
            type = SpecifierReader.qualified(new CType.Pointer(type), qualifiers(parts.attributes));
        }
        if (!in.is("(") || in.peek(1).is(")") || in.peek(1).is("...") || startsParameter()) {
            parts.name = Keywords.isIdentifier(in.peek()) ? in.take() : null;
            return suffixes(type, parts);
        }
        // The suffixes after the parentheses apply first.
        int inner = in.position;
        in.position = in.afterBrackets(inner);
        CType outer = suffixes(type, parts);
        int end = in.position;
        in.position = inner;
        in.take();
        CType whole = reading.nested(() -> declarator(outer, parts));
        in.expect(")");
        in.position = end;
        return whole;
    }

    private boolean startsParameter() {
        return reading.specifiers.startsType(1)
                && !Keywords.ATTRIBUTE.contains(reading.in.peek(1).text());
    }

    private List<String> qualifiers(Attributes attributes) {
        List<String> words = new ArrayList<>();
        while (true) {
            attributes.read(reading);
            String word = reading.in.peek().text();
            if (!Keywords.CONST.contains(word) && !Keywords.VOLATILE.contains(word) && !Keywords.IDLE.contains(word)) {
                return words;
            }
            words.add(reading.in.take().text());
        }
    }

    private CType suffixes(CType type, Parts parts) {
        TokenReader in = reading.in;
        int start = in.position;
        if (in.is("(")) {
            Parameters parameters = reading.arrays.inPrototype(() -> reading.inBlock(this::parameters));
            parts.parametersAt = start;
            parts.parameterNames =
                    parameters.variables.stream().map(Variable::name).toList();
            return new CType.Function(
                    Types.unqualified(type),
                    parameters.variables.stream().map(Variable::type).toList(),
                    parameters.variadic,
                    parameters.prototyped);
        }
        if (!in.accept("[")) {
            return type;
        }
        in.accept("static");
        qualifiers(new Attributes());
        in.accept("static");
        if (in.is("*") && in.peek(1).is("]")) {
            in.take();
        }
        Expr length = in.is("]") ? null : reading.typing.integer(reading.expressions.assignment());
        in.expect("]");
        return array(reading.nested(() -> suffixes(type, parts)), length, in.since(start));
    }

    private CType array(CType element, Expr length, Place place) {
        reading.complete(element);
        if (element.isVoid() || element.plain() instanceof CType.Function) {
            throw new UnreadableC(place, "it has an array whose elements hold no value");
        }
        if (length == null) {
            return new CType.Array(element, -1);
        }
        OptionalLong known = Folding.simulated(length);
        return known.isPresent() ? sized(element, known.getAsLong(), place) : reading.arrays.of(element, length);
    }

    static CType sized(CType element, long length, Place place) {
        if (length < 0 || length > Limits.OBJECT_BYTES / Math.max(1, element.size())) {
            throw new UnreadableC(
                    place,
                    length < 0
                            ? "it has an array of negative length"
                            : "it has an array of over " + Limits.OBJECT_BYTES + " bytes");
        }
        return new CType.Array(element, length);
    }

    /** Reads parameters in parentheses, and declares them in the current scope. */
    Parameters parameters() {
        TokenReader in = reading.in;
        OldParameters old = new OldParameters(reading);
        if (old.follow()) {
            return old.read();
        }
        in.expect("(");
        boolean prototyped = !in.is(")");
        if (in.is("void") && in.peek(1).is(")")) {
            in.take();
        }
        List<Variable> variables = new ArrayList<>();
        boolean variadic = false;
        for (boolean more = !in.is(")"); more; more = in.accept(",")) {
            variadic = in.accept("...");
            if (!variadic) {
                parameter().ifPresent(variables::add);
            }
        }
        in.expect(")");
        return new Parameters(variables, variadic, prototyped, List.of());
    }

    /** Reads a parameter. A typedef of void declares none. */
    private Optional<Variable> parameter() {
        int start = reading.in.position;
        Declared declared = read(reading.specifiers.read());
        Place place = declared.name == null ? reading.in.since(start) : declared.name.place();
        declared.attributes.refuseForeign(place);
        String name = declared.name == null ? "" : declared.name.text();
        Variable variable = new Variable(name, Types.decayed(declared.type), Variable.Storage.AUTOMATIC, place);
        reading.scope.names.put(name, Entity.Value.of(variable));
        return declared.type.isVoid() ? Optional.empty() : Optional.of(variable);
    }
}

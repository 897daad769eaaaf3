package org.tactus.psyc.host;

import com.google.common.base.Suppliers;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.tactus.core.c.CType;
import org.tactus.core.c.Expr;
import org.tactus.core.c.IntegerType;
import org.tactus.core.c.Variable;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.host.Definition;
import org.tactus.core.host.HostSymbol;
import org.tactus.core.program.DeepStack;
import org.tactus.core.psyc.Stmt;

/** Reads the body of one function, when the simulator or an analysis first asks for it. */
final class FunctionReader {
    LabelAddresses labels;

    private final HostUnit unit;
    private final DeclaratorReader.Declared declared;
    private final CType.Function type;
    private final int bodyAt;
    private final List<HostSymbol> mentioned = new ArrayList<>();
    private Reading reading;

    private FunctionReader(HostUnit unit, DeclaratorReader.Declared declared, int bodyAt) {
        this.unit = unit;
        this.declared = declared;
        this.type = (CType.Function) declared.type().plain();
        this.bodyAt = bodyAt;
    }

    /** Returns the definition whose body starts at an index of the unit's tokens. */
    static Definition.Function define(HostUnit unit, DeclaratorReader.Declared declared, int bodyAt) {
        Supplier<Definition.Body> body =
                Suppliers.memoize(() -> DeepStack.call(new FunctionReader(unit, declared, bodyAt)::read));
        return new Definition.Function(
                declared.name().text(),
                (CType.Function) declared.type().plain(),
                body,
                declared.name().place());
    }

    String name() {
        return declared.name().text();
    }

    void mention(HostSymbol symbol) {
        mentioned.add(symbol);
    }

    private Definition.Body read() {
        TokenReader in = unit.tokens();
        mentioned.addAll(unit.symbolsAmong(in.between(bodyAt, in.afterBrackets(bodyAt))));
        reading = new Reading(unit, in, new Scope(unit.scope));
        reading.function = this;
        reading.exits = new Exits(false, false, this::returning);
        labels = new LabelAddresses(reading, bodyAt);
        try {
            return body(in);
        } catch (UnreadableC e) {
            return e.reason(mentioned);
        }
    }

    private Definition.Body body(TokenReader in) {
        Place place = declared.name().place();
        declared.attributes().refuseForeign(place);
        // The parameters are read again, because the lengths of their arrays are computed in each call.
        in.position = declared.parametersAt();
        List<Stmt> statements = new ArrayList<>();
        DeclaratorReader.Parameters list = reading.arrays.fixingLengths(statements, reading.declarators::parameters);
        List<Variable> parameters = list.variables();
        statements.addAll(list.conversions());
        parameters.forEach(parameter -> reading.sizeOf(parameter.type(), parameter.place()));
        if (!type.result().isVoid()) {
            reading.sizeOf(type.result(), place);
        }
        reading.rest = type.variadic()
                ? new Variable("...", SpecifierReader.VA_LIST, Variable.Storage.AUTOMATIC, place)
                : null;
        in.position = bodyAt;
        Stmt.Block block = reading.statements.compound();
        statements.addAll(block.statements());
        Stmt.Block whole = new Stmt.Block(statements, block.place());
        checkLabels(whole);
        return new Definition.Readable(parameters, reading.rest, whole);
    }

    private static void checkLabels(Stmt.Block body) {
        Set<String> labels = new HashSet<>();
        List<Stmt.Goto> jumps = new ArrayList<>();
        Consumer<Stmt> note = statement -> {
            if (statement instanceof Stmt.Label label && !labels.add(label.name())) {
                throw new UnreadableC(label.place(), "it has the label '" + label.name() + "' twice");
            }
            if (statement instanceof Stmt.Goto jump) {
                jumps.add(jump);
            }
        };
        body.walk(note);
        body.walkExpressions(each -> {
            if (each instanceof Expr.Statements inner) {
                inner.block().walk(note);
            }
        });
        for (Stmt.Goto jump : jumps) {
            if (!labels.contains(jump.label())) {
                throw new UnreadableC(jump.place(), "Tactus cannot find its label '" + jump.label() + "'");
            }
        }
    }

    /** Returns the statement for {@code return}. The value is null if the statement gives none. */
    private Stmt returning(Expr value, Place place) {
        if (value != null && type.result().isVoid()) {
            return new Stmt.Block(List.of(new Stmt.Evaluate(value, place), new Stmt.Return(null, place)), place);
        }
        return new Stmt.Return(value == null ? null : reading.typing.assigned(value, type.result()), place);
    }

    /** Returns the stand-in for an unreadable statement. It needs the result of a function with an unreadable body. */
    Stmt trap(UnreadableC failure) {
        Place place = failure.place;
        CType.Function test = new CType.Function(IntegerType.INT, List.of(), false, true);
        HostSymbol symbol = new HostSymbol(name(), test, false, place);
        symbol.define(new Definition.Function(name(), test, () -> failure.reason(mentioned), place));
        Expr call = new Expr.Call(new Expr.Host(name(), test, false, symbol, place), List.of(), IntegerType.INT, place);
        Stmt.Block nothing = new Stmt.Block(List.of(), place);
        return new Stmt.If(call, nothing, nothing, place);
    }
}

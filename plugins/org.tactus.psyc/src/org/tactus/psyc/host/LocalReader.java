package org.tactus.psyc.host;

import java.util.List;
import org.tactus.core.c.CType;
import org.tactus.core.c.Expr;
import org.tactus.core.c.Initial;
import org.tactus.core.c.Types;
import org.tactus.core.c.Variable;
import org.tactus.core.host.Definition;
import org.tactus.core.host.HostSymbol;
import org.tactus.core.psyc.Stmt;
import org.tactus.psyc.preprocessor.CToken;

/** Reads the declarations in a block. */
final class LocalReader {
    private final Reading reading;

    LocalReader(Reading reading) {
        this.reading = reading;
    }

    /** Reads one declaration, and adds the statements that run where it stands. */
    void read(List<Stmt> statements) {
        TokenReader in = reading.in;
        SpecifierReader.Specifiers specifiers = reading.specifiers.read();
        for (boolean more = !in.is(";"); more; more = in.accept(",")) {
            DeclaratorReader.Declared declared =
                    reading.arrays.fixingLengths(statements, () -> reading.declarators.named(specifiers));
            CToken name = declared.name();
            if (declared.attributes().foreign != null) {
                // Such an attribute may act at the end of the block, where no statement stands for it.
                reading.statements.giveUp(
                        new UnreadableC(name.place(), "it has the attribute '" + declared.attributes().foreign + "'"));
            }
            if (specifiers.is("typedef")) {
                reading.scope.names.put(name.text(), new Entity.Type(DeclarationReader.alias(declared), in.certainty));
            } else if (specifiers.is("extern") || declared.type().plain() instanceof CType.Function) {
                external(name, declared.type());
            } else if (specifiers.is("static")) {
                lasting(name, declared.type());
            } else {
                statements.add(automatic(name, declared.type()));
            }
        }
        in.expect(";");
    }

    private void external(CToken name, CType type) {
        Entity known = reading.unit.scope.names.get(name.text());
        reading.scope.names.put(
                name.text(),
                known instanceof Entity.Symbol
                        ? known
                        : new Entity.Symbol(new HostSymbol(name.text(), type, true, name.place())));
    }

    private void lasting(CToken name, CType declared) {
        HostSymbol symbol = new HostSymbol(name.text(), declared, false, name.place());
        reading.scope.names.put(name.text(), new Entity.Symbol(symbol));
        if (reading.function != null) {
            reading.function.mention(symbol);
        }
        InitializerReader.Initialised object = initialised(name, declared, true);
        symbol.complete(object.type(), name.place());
        symbol.define(new Definition.Data(name.text(), object.type(), object.value(), name.place()));
    }

    private InitializerReader.Initialised initialised(CToken name, CType declared, boolean lasts) {
        if (reading.in.accept("=")) {
            return reading.initializers.read(declared, lasts);
        }
        reading.sizeOf(declared, name.place());
        return new InitializerReader.Initialised(declared, Initial.ZERO);
    }

    private Stmt automatic(CToken name, CType declared) {
        if (VariableArrays.isVariable(declared)) {
            return reading.arrays.declare(name, declared);
        }
        if (declared.plain() == SpecifierReader.INFERRED) {
            reading.in.expect("=");
            Expr value = reading.typing.value(reading.expressions.assignment());
            return new Stmt.Declare(
                    declare(name, Types.unqualified(value.type())), new Initial.Value(value), name.place());
        }
        // An open array takes its length from its initializer. Any other initializer may name the variable itself.
        Variable early = declared.size() < 0 ? null : declare(name, declared);
        InitializerReader.Initialised object = initialised(name, declared, false);
        return new Stmt.Declare(early == null ? declare(name, object.type()) : early, object.value(), name.place());
    }

    private Variable declare(CToken name, CType type) {
        Variable variable = new Variable(name.text(), type, Variable.Storage.AUTOMATIC, name.place());
        reading.scope.names.put(name.text(), Entity.Value.of(variable));
        return variable;
    }
}

package org.tactus.psyc.host;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tactus.core.c.CType;
import org.tactus.core.c.Expr;
import org.tactus.core.c.FloatType;
import org.tactus.core.c.Initial;
import org.tactus.core.c.IntegerType;
import org.tactus.core.c.Types;
import org.tactus.core.c.Variable;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.psyc.Stmt;
import org.tactus.psyc.preprocessor.CToken;

/** Reads the parameters of a definition in the style before C89, as in {@code f(a, b) float a; char *b;}. */
final class OldParameters {
    private final Reading reading;
    private final TokenReader in;

    OldParameters(Reading reading) {
        this.reading = reading;
        this.in = reading.in;
    }

    /** Returns whether such parameters start at the reader's position. A lone name may be a missing header's type. */
    boolean follow() {
        int next = 0;
        do {
            if (!Keywords.isIdentifier(in.peek(next + 1)) || reading.specifiers.startsType(next + 1)) {
                return false;
            }
            next += 2;
        } while (in.peek(next).is(","));
        if (!in.peek(next).is(")")
                || Keywords.ATTRIBUTE.contains(in.peek(next + 1).text())) {
            return false;
        }
        return in.peek(next + 1).is("{") ? reading.unit.gap().isEmpty() : reading.specifiers.startsType(next + 1);
    }

    DeclaratorReader.Parameters read() {
        List<CType> prototype = prototypeOf(in.at(Math.max(0, in.position - 1)));
        List<CToken> names = new ArrayList<>();
        in.expect("(");
        do {
            names.add(in.name());
        } while (in.accept(","));
        in.expect(")");
        Map<String, CType> types = declarations();
        List<Variable> passed = new ArrayList<>();
        List<Stmt> conversions = new ArrayList<>();
        for (CToken name : names) {
            Place place = name.place();
            CType own = types.getOrDefault(name.text(), IntegerType.INT);
            CType given = prototype.size() == names.size() ? prototype.get(passed.size()) : promoted(own);
            Variable argument = new Variable(name.text(), given, Variable.Storage.AUTOMATIC, place);
            Variable local = new Variable(name.text(), own, Variable.Storage.AUTOMATIC, place);
            Expr value = reading.typing.assigned(new Expr.Read(argument, null, place), own);
            passed.add(argument);
            conversions.add(new Stmt.Declare(local, new Initial.Value(value), place));
            reading.scope.names.put(name.text(), Entity.Value.of(local));
        }
        return new DeclaratorReader.Parameters(passed, false, false, conversions);
    }

    /** GCC lets an earlier prototype decide how the arguments are passed. */
    private List<CType> prototypeOf(CToken function) {
        return reading.scope.find(function) instanceof Entity.Symbol known
                        && known.symbol().type().plain() instanceof CType.Function type
                ? type.parameters()
                : List.of();
    }

    private Map<String, CType> declarations() {
        Map<String, CType> types = new HashMap<>();
        while (!in.is("{")) {
            SpecifierReader.Specifiers specifiers = reading.specifiers.read();
            do {
                DeclaratorReader.Declared declared = reading.declarators.named(specifiers);
                declared.attributes().refuseForeign(declared.name().place());
                types.put(declared.name().text(), Types.decayed(declared.type()));
            } while (in.accept(","));
            in.expect(";");
        }
        return types;
    }

    private static CType promoted(CType type) {
        return type.isFloating() ? FloatType.DOUBLE : type.isInteger() ? Types.promoted(type) : type;
    }
}

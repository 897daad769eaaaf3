package org.tactus.psyc.host;

import java.util.List;
import java.util.function.Supplier;
import org.tactus.core.c.CType;
import org.tactus.core.c.Types;
import org.tactus.core.c.Variable;
import org.tactus.core.diagnostics.Limits;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.Problem;
import org.tactus.psyc.preprocessor.CToken;
import org.tactus.psyc.typing.ObjectTyping;
import org.tactus.psyc.typing.Typing;
import org.tactus.psyc.typing.TypingContext;
import org.tactus.psyc.typing.WideFields;

/** The state that the readers of one piece of host C share. C's grammar is recursive, so they call each other. */
final class Reading implements TypingContext {
    final TokenReader in;
    final HostUnit unit;
    final Typing typing = new Typing(this);
    final ObjectTyping objects = new ObjectTyping(this);
    final SpecifierReader specifiers = new SpecifierReader(this);
    final TagReader tags = new TagReader(this);
    final DeclaratorReader declarators = new DeclaratorReader(this);
    final ExpressionReader expressions = new ExpressionReader(this);
    final OperandReader operands = new OperandReader(this);
    final InitializerReader initializers = new InitializerReader(this);
    final VariableArrays arrays = new VariableArrays(this);
    final WideFields wideFields = new WideFields(typing);
    final LocalReader locals = new LocalReader(this);
    final StatementReader statements = new StatementReader(this);

    Scope scope;

    /** The function whose body is being read, or null at file level and in a macro that PsyC uses. */
    FunctionReader function;

    /** The pointer to the variable arguments of the function that is being read, or null if there are none. */
    Variable rest;

    Exits exits = Exits.NONE;
    int depth;

    Reading(HostUnit unit, TokenReader in, Scope scope) {
        this.unit = unit;
        this.in = in;
        this.scope = scope;
    }

    @Override
    public Tolerance tolerance() {
        return Tolerance.GCC;
    }

    @Override
    public void report(Problem problem, Place place, Object... arguments) {
        throw new UnreadableC(problem.at(place, arguments));
    }

    @Override
    public void complete(CType type) {
        scope.complete(type);
    }

    boolean isAtFileLevel() {
        return scope == unit.scope;
    }

    /** Counts one more level of the tree that is being built. Later passes recurse over that tree. */
    void deepen() {
        if (++depth > Limits.MODEL_DEPTH) {
            throw Problem.LIMIT
                    .at(in.peek().place(), "the nesting here", Limits.MODEL_DEPTH + " levels")
                    .toException();
        }
    }

    <T> T nested(Supplier<T> part) {
        int before = depth;
        deepen();
        try {
            return part.get();
        } finally {
            depth = before;
        }
    }

    <T> T inBlock(Supplier<T> part) {
        Scope before = scope;
        scope = new Scope(before);
        try {
            return part.get();
        } finally {
            scope = before;
        }
    }

    /** Records a declaration for the editors, if it is at file level. */
    void note(CToken name, HostDeclaration.Kind kind, CType type) {
        if (isAtFileLevel()) {
            unit.declarations.add(new HostDeclaration(name.text(), kind, name.place(), type, List.of(), true));
        }
    }

    void note(DeclaratorReader.Declared declared, HostDeclaration.Kind kind, CType type) {
        if (isAtFileLevel()) {
            CToken name = declared.name();
            unit.declarations.add(
                    new HostDeclaration(name.text(), kind, name.place(), type, declared.parameterNames(), true));
        }
    }

    /** Records for the editors why a type at file level stays opaque. */
    void noteFailure(CType type, UnreadableC failure) {
        if (isAtFileLevel()) {
            unit.failures.put(type, failure.getMessage());
        }
    }

    /** Makes the names among some tokens opaque, unless something else declares them. */
    void obscure(int from, int to, UnreadableC failure) {
        for (CToken token : in.between(from, to)) {
            if (Keywords.isIdentifier(token) && scope.find(token) == null) {
                scope.names.put(token.text(), new Entity.Opaque(failure.getMessage(), failure.place));
                note(token, HostDeclaration.Kind.OPAQUE, CType.UNKNOWN);
            }
        }
    }

    /** Returns the size of a type. Gives up if only the C compiler knows that size. */
    long sizeOf(CType type, Place place) {
        complete(type);
        if (type.size() < 0) {
            throw opaque(type, place);
        }
        return type.size();
    }

    UnreadableC opaque(CType type, Place place) {
        return new UnreadableC(
                place,
                "it needs the type '" + Types.describe(Types.unqualified(type)) + "', which only the C compiler knows");
    }
}

package org.tactus.psyc.lowering;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.tactus.core.c.CType;
import org.tactus.core.c.Expr;
import org.tactus.core.c.Initial;
import org.tactus.core.c.TypeSpelling;
import org.tactus.core.c.Types;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.Problem;
import org.tactus.core.host.Definition;
import org.tactus.core.host.HostSymbol;
import org.tactus.psyc.model.Declaration;
import org.tactus.psyc.model.Declarator;
import org.tactus.psyc.model.NameReference;
import org.tactus.psyc.model.PsycFile;
import org.tactus.psyc.scoping.Declarators;
import org.tactus.psyc.scoping.NameIndex;
import org.tactus.xtext.Elements;

/** The functions that the PsyC files define, and the variables that those functions keep between calls. */
final class Functions {
    private final Lowering lowering;
    private final Map<Declarator, HostSymbol> symbols = new HashMap<>();
    private final List<HostSymbol> definitions = new ArrayList<>();
    private final Set<HostSymbol> own = new HashSet<>();
    private Survey survey;

    /**
     * What must be known of the whole application before its first declaration is lowered.
     *
     * @param used the names at file level that a function uses, directly or through their initial values
     * @param internal the names at file level that some declaration makes static
     * @param endless the functions that are declared never to return
     */
    private record Survey(Set<Declarator> used, Set<String> internal, Set<String> endless) {}

    Functions(Lowering lowering) {
        this.lowering = lowering;
    }

    List<HostSymbol> definitions() {
        return definitions;
    }

    /** Lowers a function definition, with its body. */
    void lower(Declaration definition) {
        Declarator named = Declarators.nameOf(definition);
        HostSymbol symbol = symbolOf(named);
        if (symbol == null) {
            return;
        }
        CType.Function type = (CType.Function) symbol.type();
        lowering.function = new FunctionLowering(lowering, named, type);
        Definition.Body body = lowering.function.lower();
        lowering.function = null;
        symbol.define(new Definition.Function(symbol.name(), type, () -> body, symbol.place()));
        definitions.add(symbol);
    }

    /** Returns the symbol of a function definition, or null if its type has errors. */
    private HostSymbol symbolOf(Declarator named) {
        if (!symbols.containsKey(named)) {
            lowering.unlessCircular(named, () -> symbols.put(named, create(named)));
        }
        return symbols.get(named);
    }

    private HostSymbol create(Declarator named) {
        Place place = lowering.places.ofName(named);
        if (Declarators.parametersOf(named) == null) {
            lowering.report(Problem.FUNCTION_DEFINITION, place, named.getName());
            return null;
        }
        if (Declarators.isTypedef(named) || Declarators.itemOf(named).getInitializer() != null) {
            lowering.types.refuse("a function with a body", place, "it takes neither 'typedef' nor an initializer");
            return null;
        }
        if (!(lowering.declarations.typeOf(named) instanceof CType.Function written)) {
            return null;
        }
        // Empty parentheses in a definition mean that the function has no parameters.
        CType type = new CType.Function(written.result(), written.parameters(), written.variadic(), true);
        boolean isStatic = survey().internal.contains(named.getName());
        if (!isStatic && named.getName().startsWith("tactus_")) {
            lowering.types.refuse("'" + named.getName() + "'", place, "a hook or a part of a port belongs in a C file");
        }
        return newSymbol(named.getName(), type, !isStatic && lowering.host.canCall(named.getName()), place);
    }

    HostSymbol newSymbol(String name, CType type, boolean external, Place place) {
        HostSymbol symbol = new HostSymbol(name, type, external, place);
        own.add(symbol);
        return symbol;
    }

    /**
     * Returns whether an initial value needs code to run, because it calls a function or reads a variable that
     * functions use. Only the value of another such variable may hold the address of one.
     */
    boolean needsCode(Expr value, boolean ofVariable) {
        if (value instanceof Expr.Call call
                && call.callee().written() instanceof Expr.Host callee
                && (own.contains(callee.symbol())
                        || ofVariable && !callee.type().isOpaque())) {
            return true;
        }
        List<Expr> operands =
                ofVariable && !(value instanceof Expr.Assign) ? StateRules.evaluated(value) : value.operands();
        return value instanceof Expr.Host name
                        && own.contains(name.symbol())
                        && !(name.type() instanceof CType.Function)
                || operands.stream().anyMatch(operand -> needsCode(operand, ofVariable));
    }

    /** Returns what a declaration of a defined function stands for, and checks that it agrees with the definition. */
    Expr declared(Declarator named, Declarator definition) {
        Place place = lowering.places.ofName(named);
        HostSymbol symbol = symbolOf(definition);
        if (symbol == null) {
            return Lowering.invalid(place);
        }
        if (named != definition && !agree(lowering.declarations.typeOf(named), (CType.Function) symbol.type())) {
            lowering.types.refuse(
                    "'" + named.getName() + "'",
                    place,
                    "its definition at " + symbol.place().seenFrom(place) + " is '"
                            + TypeSpelling.AS_WRITTEN.declare(symbol.type(), symbol.name()) + "'");
        }
        return new Expr.Host(symbol.name(), symbol.type(), false, symbol, place);
    }

    private static boolean agree(CType declared, CType.Function defined) {
        if (!(declared.plain() instanceof CType.Function prototype)) {
            return declared.isOpaque();
        }
        List<CType> parameters = prototype.parameters();
        return Types.compatible(prototype.result(), defined.result())
                && (!prototype.prototyped()
                        || prototype.variadic() == defined.variadic()
                                && parameters.size() == defined.parameters().size()
                                && IntStream.range(0, parameters.size())
                                        .allMatch(i -> Types.compatible(
                                                parameters.get(i),
                                                defined.parameters().get(i))));
    }

    /** Returns whether a variable with static storage must be a symbol, because it belongs to no single agent. */
    boolean keeps(Declarator variable) {
        return Declarators.functionAround(variable) != null || survey().used.contains(variable);
    }

    boolean neverReturns(String function) {
        return survey().endless.contains(function);
    }

    void define(HostSymbol variable, Initial value) {
        variable.define(new Definition.Data(variable.name(), variable.type(), value, variable.place()));
        definitions.add(variable);
    }

    private Survey survey() {
        if (survey == null) {
            survey = new Survey(new HashSet<>(), new HashSet<>(), new HashSet<>());
            Deque<EObject> users = new ArrayDeque<>();
            for (EObject file : lowering.places.roots()) {
                for (Declaration declaration :
                        EcoreUtil2.typeSelect(((PsycFile) file).getElements(), Declaration.class)) {
                    declaration
                            .getItems()
                            .forEach(item -> note(declaration, Declarators.innermost(item.getDeclarator())));
                    Optional.ofNullable(declaration.getDefinition()).ifPresent(users::add);
                }
            }
            while (!users.isEmpty()) {
                for (NameReference name : Elements.in(users.remove(), NameReference.class)) {
                    if (name.getTarget() instanceof Declarator named
                            && Declarators.itemOf(named) != null
                            && NameIndex.scopeOf(named) == null
                            && survey.used.add(named)) {
                        users.add(Declarators.itemOf(named));
                    }
                }
            }
        }
        return survey;
    }

    private void note(Declaration declaration, Declarator named) {
        if (Declarators.has(declaration.getSpecifiers(), "static")) {
            survey.internal.add(named.getName());
        }
        if (Attributes.saysNoReturn(declaration, named)) {
            survey.endless.add(named.getName());
        }
    }
}

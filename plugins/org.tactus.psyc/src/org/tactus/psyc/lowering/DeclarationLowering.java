package org.tactus.psyc.lowering;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.tactus.core.c.CType;
import org.tactus.core.c.Expr;
import org.tactus.core.c.Folding;
import org.tactus.core.c.Initial;
import org.tactus.core.c.Types;
import org.tactus.core.c.Variable;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.Problem;
import org.tactus.core.host.HostSymbol;
import org.tactus.core.psyc.Stmt;
import org.tactus.psyc.model.Agent;
import org.tactus.psyc.model.ArraySuffix;
import org.tactus.psyc.model.Declaration;
import org.tactus.psyc.model.Declarator;
import org.tactus.psyc.model.DeclaredItem;
import org.tactus.psyc.model.Initializer;
import org.tactus.psyc.model.NameReference;
import org.tactus.psyc.model.Specifier;
import org.tactus.psyc.model.StaticAssertion;
import org.tactus.psyc.model.SwitchStatement;
import org.tactus.psyc.scoping.Declarators;
import org.tactus.psyc.scoping.NameIndex;

/** Lowers variables, typedefs and the names of functions, wherever they are declared. */
final class DeclarationLowering {
    private final Lowering lowering;
    private final Map<Declaration, CType> bases = new HashMap<>();
    private final Map<Declarator, CType> typedefs = new HashMap<>();
    /** The expression that each name stands for, with the place of the name's declaration. */
    private final Map<Declarator, Expr> values = new HashMap<>();

    private final Map<Variable, Stmt.Declare> initialisations = new HashMap<>();
    private final Map<String, Expr.Host> hostDeclarations = new LinkedHashMap<>();
    private final List<Stmt.Declare> constants = new ArrayList<>();
    /** Maps each modifiable variable at file level to the one agent that uses it. The entry is empty until then. */
    private final Map<Variable, Optional<AgentLowering>> owners = new HashMap<>();

    DeclarationLowering(Lowering lowering) {
        this.lowering = lowering;
    }

    List<Expr.Host> hostDeclarations() {
        return List.copyOf(hostDeclarations.values());
    }

    List<Stmt.Declare> constants() {
        return constants;
    }

    /** Lowers a declaration, and returns the initialisations of its locals, which run where the declaration stands. */
    List<Stmt> lower(Declaration declaration) {
        if (declaration instanceof StaticAssertion assertion) {
            return Assertions.lower(assertion, lowering);
        }
        if (Attributes.standsAlone(declaration)) {
            return List.of();
        }
        base(declaration);
        List<Stmt> statements = new ArrayList<>();
        for (DeclaredItem item : declaration.getItems()) {
            Declarator named = Declarators.innermost(item.getDeclarator());
            if (declaration.getDefinition() != null) {
                lowering.functions.lower(declaration);
            } else if (Declarators.has(declaration.getSpecifiers(), "typedef")) {
                typedef(named);
            } else if (define(named) instanceof Expr.Read read
                    && read.variable().isLocal()) {
                statements.add(initialisations.get(read.variable()));
            }
        }
        return statements;
    }

    CType typedef(Declarator named) {
        if (!typedefs.containsKey(named)) {
            lowering.unlessCircular(named, () -> {
                refuseInitializer(named, "a typedef");
                CType alias = new CType.Alias(named.getName(), typeOf(named), false);
                lowering.definedTypes.add(alias);
                typedefs.put(named, alias);
            });
        }
        return typedefs.getOrDefault(named, CType.UNKNOWN);
    }

    /** Lowers a use of a variable or a function, or of a typedef as an argument. */
    Expr use(Declarator named, NameReference reference, Place place) {
        if (Declarators.isTypedef(named)) {
            return TypeArguments.lower(reference, typedef(named), lowering);
        }
        if (Declarators.isParameter(named) && !values.containsKey(named)) {
            return inParameterList(reference, place);
        }
        Expr value = define(named);
        if (value instanceof Expr.Read read) {
            if (lowering.agent != null && lowering.agent.contains(reference)) {
                adopt(read.variable(), place);
            }
            return new Expr.Read(read.variable(), read.constant(), place);
        }
        return value instanceof Expr.Host host
                ? new Expr.Host(host.name(), host.type(), false, host.symbol(), place)
                : Lowering.invalid(place);
    }

    /** Lowers a parameter in the length of a later one. That length has no meaning if the array becomes a pointer. */
    private Expr inParameterList(NameReference reference, Place place) {
        ArraySuffix array = EcoreUtil2.getContainerOfType(reference, ArraySuffix.class);
        boolean decays = array != null
                && array.eContainer() instanceof Declarator parameter
                && parameter.getInner() == null
                && parameter.getSuffixes().get(0) == array
                && Declarators.isParameter(parameter);
        return decays
                ? new Expr.Host(place.text(), CType.UNKNOWN, false, place)
                : lowering.invalid(Problem.NOT_CONSTANT, place, "an array length", "");
    }

    Variable defineParameter(Declarator named, CType type) {
        boolean hasName = named.getName() != null;
        Place place = hasName ? lowering.places.ofName(named) : lowering.places.of(Declarators.typeNameOf(named));
        Variable parameter = new Variable(
                hasName ? named.getName() : "unused",
                lowering.types.object(type, "a parameter", place),
                Variable.Storage.AUTOMATIC,
                place);
        values.put(named, new Expr.Read(parameter, null, place));
        return parameter;
    }

    /** Makes a modifiable variable at file level a global of the current agent. Only one agent may use the variable. */
    private void adopt(Variable variable, Place place) {
        Optional<AgentLowering> owner = owners.get(variable);
        if (owner == null) {
            return;
        }
        if (owner.isEmpty()) {
            owners.put(variable, Optional.of(lowering.agent));
            Stmt.Declare initialisation = initialisations.get(variable);
            initialisation.walkExpressions(each -> {
                if (each instanceof Expr.Read read) {
                    adopt(read.variable(), place);
                }
            });
            lowering.agent.addGlobal(initialisation);
        } else if (owner.get() != lowering.agent) {
            lowering.report(Problem.SHARED_VARIABLE, place, owner.get().name(), lowering.agent.name(), variable.name());
        }
    }

    private Expr define(Declarator named) {
        Declarator definition = values.containsKey(named) ? null : NameIndex.definitionOf(named);
        if (definition != null) {
            refuseInitializer(named, "a function");
            values.put(named, lowering.functions.declared(named, definition));
        } else if (!values.containsKey(named)) {
            lowering.unlessCircular(named, () -> {
                CType type = typeOf(named);
                List<Specifier> specifiers = Declarators.declarationOf(named).getSpecifiers();
                if (type.plain() instanceof CType.Function || Declarators.has(specifiers, "extern")) {
                    declareHost(named, type);
                } else {
                    Variable.Storage storage = storage(named, type, Declarators.has(specifiers, "static"));
                    if (storage == Variable.Storage.GLOBAL && lowering.functions.keeps(named)) {
                        defineSymbol(named, type);
                    } else {
                        defineVariable(named, type, storage);
                    }
                }
            });
        }
        return values.get(named);
    }

    private void declareHost(Declarator named, CType type) {
        refuseInitializer(named, "a name of the host C code");
        Expr.Host host = new Expr.Host(named.getName(), type, false, lowering.places.ofName(named));
        Expr.Host earlier = hostDeclarations.putIfAbsent(host.name(), host);
        if (earlier != null && !Types.compatible(earlier.type(), type)) {
            lowering.report(
                    Problem.DUPLICATE_NAME,
                    host.place(),
                    host.name(),
                    earlier.place().seenFrom(host.place()));
        }
        lowering.hostNames.add(host.name());
        values.put(named, host);
    }

    private Variable.Storage storage(Declarator named, CType type, boolean isStatic) {
        EObject scope = NameIndex.scopeOf(named);
        if (scope == null && type.isConst()) {
            return Variable.Storage.CONSTANT;
        }
        if (scope == null || scope instanceof Agent || isStatic) {
            return Variable.Storage.GLOBAL;
        }
        if (Declarators.functionAround(named) != null) {
            return Variable.Storage.AUTOMATIC;
        }
        // A case label jumps past earlier declarations, so the variables of a switch must not live on the stack either.
        boolean kept = scope.eContainer() instanceof SwitchStatement || lowering.agent.advancesAfter(named);
        return kept ? Variable.Storage.KEPT : Variable.Storage.AUTOMATIC;
    }

    /** Defines a static local of a function, or a modifiable variable at file level that a function uses. */
    private void defineSymbol(Declarator named, CType declared) {
        Place place = lowering.places.ofName(named);
        Initializer initializer = Declarators.itemOf(named).getInitializer();
        Initial early = declared.plain() instanceof CType.Array array && array.isOpen()
                ? lowering.initializers.lowerKept(initializer, declared)
                : null;
        CType type = early == null ? declared : lowering.initializers.completed(declared, early, place);
        HostSymbol symbol = lowering.functions.newSymbol(
                named.getName(), lowering.types.object(type, "a variable", place), false, place);
        values.put(named, new Expr.Host(symbol.name(), symbol.type(), false, symbol, place));
        lowering.functions.define(
                symbol, early == null ? lowering.initializers.lowerKept(initializer, symbol.type()) : early);
    }

    private void defineVariable(Declarator named, CType declared, Variable.Storage storage) {
        Place place = lowering.places.ofName(named);
        Initializer initializer = Declarators.itemOf(named).getInitializer();
        EObject scope = NameIndex.scopeOf(named);
        boolean isLocal = storage == Variable.Storage.KEPT || storage == Variable.Storage.AUTOMATIC;
        Function<CType, Initial> initialise = type -> isLocal || scope instanceof Agent
                ? lowering.initializers.lower(initializer, type)
                : lowering.initializers.lowerStatic(initializer, type, storage == Variable.Storage.GLOBAL);
        // An open array takes its length from its initializer, which is therefore lowered first. Any other initializer
        // may name the variable itself.
        Initial early =
                declared.plain() instanceof CType.Array array && array.isOpen() ? initialise.apply(declared) : null;
        CType type = early == null ? declared : lowering.initializers.completed(declared, early, place);
        Variable variable =
                new Variable(named.getName(), lowering.types.object(type, "a variable", place), storage, place);
        values.put(named, new Expr.Read(variable, null, place));
        Initial value = early == null ? initialise.apply(variable.type()) : early;
        values.put(named, new Expr.Read(variable, constantValue(variable, value), place));
        Stmt.Declare initialisation = new Stmt.Declare(variable, value, place);
        initialisations.put(variable, initialisation);
        if (storage == Variable.Storage.CONSTANT) {
            constants.add(initialisation);
        } else if (scope == null) {
            owners.put(variable, Optional.empty());
        } else if (!isLocal) {
            lowering.agent.addGlobal(initialisation);
        } else if (lowering.function != null) {
            lowering.function.declare(variable, named, scope);
        }
    }

    private static Expr constantValue(Variable variable, Initial initial) {
        CType type = variable.type();
        if (!type.isConst() || Types.isVolatile(type) || !(initial instanceof Initial.Value value)) {
            return null;
        }
        OptionalLong bits = Folding.constant(value.value());
        if (bits.isPresent() && type.isArithmetic()) {
            return new Expr.Constant(Types.unqualified(type), bits.getAsLong(), null, variable.place());
        }
        return variable.storage() == Variable.Storage.CONSTANT && type.isArithmetic()
                ? new Expr.Convert(value.value(), Types.unqualified(type), true, variable.place())
                : null;
    }

    CType typeOf(Declarator named) {
        return lowering.types.declared(
                base(Declarators.declarationOf(named)),
                Declarators.itemOf(named).getDeclarator());
    }

    private CType base(Declaration declaration) {
        if (!bases.containsKey(declaration)) {
            bases.put(declaration, lowering.types.base(declaration.getSpecifiers()));
        }
        return bases.get(declaration);
    }

    private void refuseInitializer(Declarator named, String what) {
        Initializer initializer = Declarators.itemOf(named).getInitializer();
        if (initializer != null) {
            lowering.types.refuse(what, lowering.places.of(initializer), "it takes no initializer");
        }
    }
}

package org.tactus.psyc.lowering;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.eclipse.emf.ecore.EObject;
import org.tactus.core.c.CType;
import org.tactus.core.c.StandardNames;
import org.tactus.core.c.Types;
import org.tactus.core.host.HostSymbol;
import org.tactus.psyc.model.Declarator;
import org.tactus.psyc.preprocessor.HeaderPath;
import org.tactus.psyc.scoping.NameIndex;
import org.tactus.psyc.scoping.Namespace;

/**
 * Gives a prototype to a function that PsyC calls without any declaration. The generated C cannot see the types of the
 * file that defines the function, so the prototype uses only types that are passed in the same way.
 */
final class ImpliedPrototypes {
    private ImpliedPrototypes() {}

    /** Returns a symbol for a definition, or nothing unless it is a function whose types PsyC can pass. */
    static Optional<HostSymbol> of(HostSymbol defined, EObject context, Lowering lowering) {
        if (!(defined.type().plain() instanceof CType.Function function)) {
            return Optional.empty();
        }
        boolean isStandard = HeaderPath.isBuiltIn(defined.place());
        UnaryOperator<CType> visible = type -> passed(type, isStandard, context, lowering);
        List<CType> parameters = function.parameters().stream().map(visible).toList();
        CType result = visible.apply(function.result());
        if (result.isOpaque() || parameters.stream().anyMatch(CType::isOpaque)) {
            return Optional.empty();
        }
        CType type = new CType.Function(result, parameters, function.variadic(), function.prototyped());
        return Optional.of(new HostSymbol(defined.name(), type, true, defined.place()));
    }

    private static CType passed(CType type, boolean isStandard, EObject context, Lowering lowering) {
        CType own = Types.unqualified(type);
        String name =
                own instanceof CType.Alias alias ? alias.name() : own instanceof CType.Host host ? host.spelling() : "";
        if (StandardNames.type(name).isPresent()) {
            return StandardNames.type(name).orElseThrow();
        }
        if (type.isPointer()) {
            // The compiler knows the library's functions, and warns of any other type for a string.
            CType target = Types.target(type);
            CType kept = target.isArithmetic() && (isStandard || target.isFloating())
                    ? passed(target, isStandard, context, lowering)
                    : CType.VOID;
            return new CType.Pointer(target.isConst() ? new CType.Qualified(kept, true, false) : kept);
        }
        if (own instanceof CType.Alias alias && (type.isArithmetic() || type.isVoid())) {
            return passed(alias.target(), isStandard, context, lowering);
        }
        if (type.isArithmetic() || type.isVoid()) {
            return type.isVoid() ? CType.VOID : type.asArithmetic();
        }
        return NameIndex.findInApplication(context.eResource(), Namespace.TYPE, name) instanceof Declarator typedef
                        && own instanceof CType.Host
                ? lowering.declarations.typedef(typedef)
                : CType.UNKNOWN;
    }
}

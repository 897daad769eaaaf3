package org.tactus.psyc.lowering;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.tactus.core.c.CType;
import org.tactus.core.c.Expr;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.host.HostSymbol;
import org.tactus.psyc.host.Agreement;
import org.tactus.psyc.host.Entity;
import org.tactus.psyc.host.HostCode;
import org.tactus.psyc.host.HostDeclaration;
import org.tactus.psyc.host.HostUnit;
import org.tactus.psyc.host.StandardLibrary;
import org.tactus.psyc.model.Declarator;
import org.tactus.psyc.preprocessor.Certainty;
import org.tactus.psyc.preprocessor.HeaderPath;
import org.tactus.psyc.scoping.NameIndex;
import org.tactus.psyc.scoping.Namespace;

/** Resolves the names that no PsyC file declares, in the host headers and then in the C files. */
final class HostNames {
    private final Lowering lowering;

    /** The host C, or null for a model whose includes are not known. */
    private final HostCode code;

    private final UndeclaredNames undeclared;
    private final Map<String, Expr.Host> implied = new LinkedHashMap<>();
    private boolean isSurrounded;

    HostNames(Lowering lowering, HostCode code) {
        this.lowering = lowering;
        this.code = code;
        this.undeclared = new UndeclaredNames(lowering);
    }

    boolean hasHeaders() {
        return code != null && code.hasIncludes();
    }

    boolean hasImplied() {
        return !implied.isEmpty();
    }

    List<String> prelude() {
        return code == null ? List.of() : code.prelude();
    }

    List<Expr.Host> implied() {
        return List.copyOf(implied.values());
    }

    /** Returns what the headers declare, or nothing if the includes are not known. */
    Optional<HostUnit> headers() {
        if (code != null && !isSurrounded) {
            isSurrounded = true;
            SharedTypes.forHeaders(code.headers(), lowering).ifPresent(code::surround);
        }
        return Optional.ofNullable(code).map(HostCode::headers);
    }

    /** Returns the unit in which a name is a macro. A macro of the standard library needs no include. */
    Optional<HostUnit> definingMacro(String name) {
        return headers().flatMap(unit -> {
            if (unit.text().isMacro(name)) {
                return Optional.of(unit);
            }
            boolean isStandard = !mayDeclare(unit, name)
                    && StandardLibrary.unit().text().isMacro(name)
                    && code.definedInC(name).isEmpty();
            return isStandard ? StandardLibrary.headerOf(name).map(code::includeStandard) : Optional.empty();
        });
    }

    private static boolean mayDeclare(HostUnit unit, String name) {
        return unit.find(name).isPresent()
                || unit.gap().isPresent()
                || unit.text().isNamedElsewhere(name);
    }

    /** Notes names that a macro of unknown meaning may declare, or may use as anything but values. */
    void excuse(Set<String> names) {
        undeclared.excuse(names);
    }

    /** Returns a name as the generated C has it, without asking what it means. */
    Expr opaque(String name, Place place) {
        lowering.hostNames.add(name);
        return new Expr.Host(name, CType.UNKNOWN, false, place);
    }

    /** Lowers a name that is used as a value. {@code warns} says whether to report a name that nothing declares. */
    Expr value(String name, EObject context, Place place, boolean warns) {
        Expr opaque = opaque(name, place);
        HostUnit unit = headers().orElse(null);
        if (unit == null || unit.text().isMacro(name) || unit.text().certaintyOf(name) == Certainty.UNKNOWN) {
            return opaque;
        }
        Entity entity = unit.find(name).orElse(null);
        if (entity instanceof Entity.Symbol found) {
            return use(found.symbol(), place);
        }
        if (entity instanceof Entity.Constant constant) {
            Expr meaning = new Expr.Constant(constant.type(), constant.value(), null, place);
            return new Expr.Expanded(opaque, meaning, constant.certainty() == Certainty.CERTAIN, place);
        }
        return entity == null ? outsideHeaders(name, context, place, warns).orElse(opaque) : opaque;
    }

    private static Expr.Host use(HostSymbol symbol, Place place) {
        return new Expr.Host(symbol.name(), symbol.type(), false, symbol, place);
    }

    /** Returns whether another processor's compiler may see another declaration of a callee. */
    boolean isUncertain(Expr callee) {
        return callee instanceof Expr.Host name
                && hasHeaders()
                && code.headers().isUncertain(name.name());
    }

    private Optional<Expr> outsideHeaders(String name, EObject context, Place place, boolean warns) {
        HostUnit unit = code.headers();
        // A missing header may give a name of the library, such as log, a meaning of its own.
        Optional<HostSymbol> defined = code.definedInC(name)
                .or(() -> StandardLibrary.function(name).filter(standard -> !mayDeclare(unit, name)));
        if (warns) {
            undeclared.reportValue(name, context, place, unit, defined);
        }
        Optional<HostSymbol> function = defined.flatMap(symbol -> ImpliedPrototypes.of(symbol, context, lowering));
        if (function.isPresent() && !mayDeclare(unit, name)) {
            implied.putIfAbsent(name, use(function.get(), place));
        }
        return function.map(symbol -> use(symbol, place));
    }

    /** Lowers a name that is used as a type. */
    CType type(String name, EObject context, Place place) {
        lowering.hostNames.add(name);
        HostUnit unit = headers().orElse(null);
        if (unit == null) {
            return new CType.Host(name);
        }
        if (unit.text().isMacro(name)) {
            return lowering.macros
                    .type(name, place)
                    .filter(type -> !(type.plain() instanceof CType.Host))
                    .<CType>map(type -> new CType.Alias(name, type, true))
                    .orElse(new CType.Host(name));
        }
        Entity entity = unit.find(name).orElse(null);
        if (entity == null && name.equals("va_list") && !mayDeclare(unit, name)) {
            entity = code.includeStandard("stdarg.h").find(name).orElse(null);
        }
        if (entity == null) {
            undeclared.reportType(name, context, place, unit);
        }
        return entity instanceof Entity.Type typedef ? typedef.type() : new CType.Host(name);
    }

    /** Returns the struct, union or enum that the headers declare with a tag. */
    Optional<CType> tag(String name) {
        lowering.hostNames.add(name);
        return headers().flatMap(unit -> unit.tag(name));
    }

    /** Reports a typedef of PsyC that a header declares as another type. The generated C would hold both. */
    void compareTypedefs() {
        if (!hasHeaders()) {
            return;
        }
        for (HostDeclaration declared : headers().orElseThrow().declarations()) {
            if (declared.kind() == HostDeclaration.Kind.TYPEDEF
                    && HeaderPath.isUsers(declared.place())
                    && NameIndex.findInApplication(
                                    lowering.places.roots().get(0).eResource(), Namespace.TYPE, declared.name())
                            instanceof Declarator own
                    && lowering.declarations.typedef(own) instanceof CType.Alias alias
                    && declared.type() instanceof CType.Alias other
                    && !Agreement.agree(alias, other)) {
                lowering.diagnostics.add(Agreement.mismatch(
                        alias.name(), alias.target(), lowering.places.ofName(own), other.target(), declared.place()));
            }
        }
    }

    boolean canCall(String function) {
        return code == null || code.canCall(function);
    }
}

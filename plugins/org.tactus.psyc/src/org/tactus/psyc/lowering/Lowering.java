package org.tactus.psyc.lowering;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.tactus.core.c.CType;
import org.tactus.core.c.Expr;
import org.tactus.core.diagnostics.Diagnostics;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.Problem;
import org.tactus.core.diagnostics.Spelling;
import org.tactus.psyc.host.HostCode;
import org.tactus.psyc.model.Named;
import org.tactus.psyc.scoping.NameIndex;
import org.tactus.psyc.scoping.Namespace;
import org.tactus.psyc.typing.Typing;
import org.tactus.psyc.typing.TypingContext;
import org.tactus.xtext.Places;

/**
 * The state that the lowering passes of one application share. Declarations may come in any order and are lowered on
 * first use, so the passes call each other through this object.
 */
final class Lowering implements TypingContext {
    final Diagnostics diagnostics;
    final Places places;
    final HostNames host;
    final MacroLowering macros = new MacroLowering(this);
    final Typing typing = new Typing(this);
    final TypeLowering types = new TypeLowering(this);
    final TagLowering tags = new TagLowering(this);
    final DeclarationLowering declarations = new DeclarationLowering(this);
    final ExpressionLowering expressions = new ExpressionLowering(this);
    final InitializerLowering initializers = new InitializerLowering(this);
    final Functions functions = new Functions(this);
    final Counts counts = new Counts(this);
    final ClockLowering clocks = new ClockLowering(this);
    final ChannelLowering channels = new ChannelLowering(this);
    final ChannelRules channelRules = new ChannelRules(this);

    /** The types that the generated header defines. Each type comes after the types that it depends on. */
    final List<CType> definedTypes = new ArrayList<>();

    final Set<String> hostNames = new TreeSet<>();
    /** The agent being lowered, or null. */
    AgentLowering agent;
    /** The function being lowered, or null. */
    FunctionLowering function;

    private final Set<EObject> inProgress = new HashSet<>();

    Lowering(Places places, HostCode code, Diagnostics diagnostics) {
        this.host = new HostNames(this, code);
        this.places = places;
        this.diagnostics = diagnostics;
    }

    @Override
    public Tolerance tolerance() {
        return host.hasHeaders() || host.hasImplied() ? Tolerance.HARMLESS : Tolerance.NONE;
    }

    @Override
    public void report(Problem problem, Place place, Object... arguments) {
        diagnostics.report(problem, place, arguments);
    }

    @Override
    public void complete(CType type) {
        tags.complete(type);
    }

    static Expr invalid(Place place) {
        return Typing.invalid(place);
    }

    static boolean isInvalid(Expr expression) {
        return expression.contains(
                each -> each instanceof Expr.Host host && host.name().isEmpty());
    }

    /** Lowers a declaration. If that declaration is already being lowered, reports the cycle and returns false. */
    boolean unlessCircular(Named named, Runnable work) {
        if (!inProgress.add(named)) {
            report(
                    Problem.CIRCULAR_NAME,
                    places.ofName(named),
                    Objects.requireNonNullElse(named.getName(), "this type"));
            return false;
        }
        work.run();
        inProgress.remove(named);
        return true;
    }

    /** Returns the target of a reference that must resolve, and reports a reference that does not resolve. */
    <T extends Named> Optional<T> resolve(EObject owner, EReference reference, int index, Class<T> type, String kind) {
        Object value = owner.eGet(reference);
        EObject target = (EObject) (reference.isMany() ? ((List<?>) value).get(index) : value);
        if (!target.eIsProxy()) {
            return Optional.of(type.cast(target));
        }
        reportUnknown(owner, places.of(owner, reference, index), places.nameAt(owner, reference, index), type, kind);
        return Optional.empty();
    }

    void reportUnknown(EObject context, Place place, String name, Class<? extends Named> type, String kind) {
        List<String> candidates = Arrays.stream(Namespace.values())
                .flatMap(namespace -> NameIndex.visible(context, namespace).stream())
                .filter(type::isInstance)
                .map(Named::getName)
                .toList();
        report(
                Problem.UNKNOWN_NAME,
                place,
                kind,
                name,
                Spelling.hint(name, candidates, "declare it, or correct the name"));
    }
}

package org.tactus.psyc.ide;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.tactus.core.c.CType;
import org.tactus.core.c.TypeSpelling;
import org.tactus.core.c.Types;
import org.tactus.psyc.host.HostUnit;
import org.tactus.psyc.model.Declarator;
import org.tactus.psyc.model.FunctionSuffix;
import org.tactus.psyc.model.Specifier;
import org.tactus.psyc.model.TypedefReference;
import org.tactus.psyc.preprocessor.Macro;
import org.tactus.xtext.ide.Entity;
import org.tactus.xtext.ide.Role;
import org.tactus.xtext.ide.Signature;

/** Tells how to call a function, a pointer to a function or a macro, whether PsyC or the host C declares it. */
final class Signatures {
    private static final int LONGEST_CHAIN = 100;
    private static final Set<String> STORAGE = Set.of("typedef", "extern", "static", "inline");

    private final HostIndex index;
    private final Entity callee;
    private int steps;

    Signatures(HostIndex index, Entity callee) {
        this.index = index;
        this.callee = callee;
    }

    Optional<Signature> signature() {
        return callee.role() == Role.TYPE
                ? Optional.empty()
                : of(callee.model()).map(found -> new Signature(found.head(), found.parameters(), comment()));
    }

    private String comment() {
        String own = HostComments.of(callee.place(), callee.role());
        return own.isEmpty()
                ? (callee.model() instanceof Macro macro ? index.aliasedBy(macro) : index.hostNameOf(callee))
                        .map(name -> HostHovers.commentOf(name, index))
                        .orElse("")
                : own;
    }

    private Optional<Signature> of(Object declared) {
        if (steps++ > LONGEST_CHAIN) {
            return Optional.empty();
        }
        if (declared instanceof Macro macro) {
            return macro.isFunctionLike()
                    ? Optional.of(new Signature(callee.name(), macro.parameters(), ""))
                    : ofAlias(macro);
        }
        if (declared instanceof HostName name) {
            return of(name.type(), name.declaration().parameters(), name.unit());
        }
        return declared instanceof Declarator declarator ? of(declarator) : Optional.empty();
    }

    /** Follows a macro that stands for another name, or for a pointer to a function. */
    private Optional<Signature> ofAlias(Macro macro) {
        return index.aliasedBy(macro)
                .flatMap(this::of)
                .or(() -> macro.alias().flatMap(index::ordinary).flatMap(other -> of(other.model())))
                .or(() -> index.valueOf(macro)
                        .flatMap(value ->
                                of(value.type(), List.of(), index.headers().orElseThrow())));
    }

    private Optional<Signature> of(CType type, List<String> names, HostUnit unit) {
        if (type instanceof CType.Function function) {
            String head = TypeSpelling.AS_WRITTEN.declare(function.result(), "");
            return Optional.of(new Signature(headOf(head), HostSpelling.parameters(function, names), ""));
        }
        if (type instanceof CType.Alias alias) {
            List<String> own = HostIndex.declared(unit, alias.name())
                    .map(typedef -> typedef.declaration().parameters())
                    .orElse(List.of());
            return of(alias.target(), own, unit);
        }
        if (type instanceof CType.Qualified qualified) {
            return of(qualified.target(), names, unit);
        }
        return type.isPointer() || type.isArray() ? of(Types.target(type), names, unit) : Optional.empty();
    }

    private String headOf(String result) {
        return result + (result.endsWith("*") ? "" : " ") + callee.name();
    }

    private Optional<Signature> of(Declarator named) {
        List<Specifier> specifiers = Members.specifiersOf(named);
        for (EObject each = named; each instanceof Declarator declarator; each = each.eContainer()) {
            for (FunctionSuffix list : EcoreUtil2.typeSelect(declarator.getSuffixes(), FunctionSuffix.class)) {
                String result = textsOf(specifiers)
                        .filter(word -> !STORAGE.contains(word))
                        .collect(Collectors.joining(" "));
                String stars = "*".repeat(declarator.getPointers().size());
                List<String> parameters = Stream.concat(
                                textsOf(list.getParameters()).filter(parameter -> !parameter.equals("void")),
                                Stream.of("...").filter(rest -> list.isVariadic()))
                        .toList();
                return Optional.of(new Signature(headOf((result + " " + stars).strip()), parameters, ""));
            }
        }
        return EcoreUtil2.typeSelect(specifiers, TypedefReference.class).stream()
                .findFirst()
                .flatMap(alias -> alias.getTarget() == null || alias.getTarget().eIsProxy()
                        ? index.ordinary(PsycNames.textOf(alias)).flatMap(typedef -> of(typedef.model()))
                        : of((Object) alias.getTarget()));
    }

    private static Stream<String> textsOf(List<? extends EObject> elements) {
        return elements.stream().map(PsycNames::textOf);
    }
}

package org.tactus.psyc.lowering;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.xtext.EcoreUtil2;
import org.tactus.core.c.CType;
import org.tactus.core.c.Expr;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.Problem;
import org.tactus.core.psyc.Stmt;
import org.tactus.psyc.model.AttributeItem;
import org.tactus.psyc.model.AttributeSpecifier;
import org.tactus.psyc.model.Declaration;
import org.tactus.psyc.model.Declarator;
import org.tactus.psyc.model.PsycFile;
import org.tactus.psyc.model.StaticAssertion;
import org.tactus.psyc.scoping.Declarators;
import org.tactus.xtext.Elements;

/** GCC's attributes in PsyC. Those that only steer warnings or optimisations are dropped, and all others are refused. */
final class Attributes {
    private static final Set<String> HARMLESS =
            Set.of(("access alloc_align alloc_size always_inline artificial cold const"
                            + " deprecated fallthrough flatten format format_arg hot leaf malloc may_alias maybe_unused"
                            + " no_instrument_function noclone nodiscard noinline noipa nonnull nonstring noreturn nothrow pure"
                            + " returns_nonnull sentinel unused used warn_unused_result")
                    .split(" "));

    private Attributes() {}

    static void check(PsycFile file, Lowering lowering) {
        for (AttributeItem item : Elements.in(file, AttributeItem.class)) {
            if (!HARMLESS.contains(nameOf(item))) {
                lowering.report(Problem.ATTRIBUTE, lowering.places.of(item), nameOf(item));
            }
        }
    }

    private static String nameOf(AttributeItem item) {
        return item.getWord().replaceFirst("^__(.+)__$", "$1");
    }

    /** Returns whether a declaration is an attribute and nothing else, as {@code fallthrough} is. */
    static boolean standsAlone(Declaration declaration) {
        return declaration.getItems().isEmpty()
                && declaration.getSpecifiers().stream().allMatch(AttributeSpecifier.class::isInstance);
    }

    static boolean saysNoReturn(Declaration declaration, Declarator named) {
        List<AttributeSpecifier> attributes = new ArrayList<>(named.getAttributes());
        attributes.addAll(EcoreUtil2.typeSelect(declaration.getSpecifiers(), AttributeSpecifier.class));
        return Declarators.has(declaration.getSpecifiers(), "_Noreturn")
                || attributes.stream()
                        .flatMap(attribute -> attribute.getItems().stream())
                        .anyMatch(item -> nameOf(item).equals("noreturn"));
    }

    /** Returns the statement for a lone {@code fallthrough} in an agent's body, which goes to the C compiler like a call. */
    static Optional<Stmt> passedOn(Declaration declaration, Lowering lowering) {
        if (lowering.function != null || declaration instanceof StaticAssertion || !standsAlone(declaration)) {
            return Optional.empty();
        }
        Place place = lowering.places.of(declaration);
        return Elements.in(declaration, AttributeItem.class).stream()
                .filter(item -> nameOf(item).equals("fallthrough"))
                .findFirst()
                .map(item -> {
                    lowering.hostNames.addAll(List.of("__attribute__", item.getWord()));
                    Expr word = new Expr.Host("__attribute__", CType.UNKNOWN, false, place);
                    Expr name = new Expr.Host(item.getWord(), CType.UNKNOWN, true, place);
                    return new Stmt.Evaluate(new Expr.Call(word, List.of(name), CType.UNKNOWN, place), place);
                });
    }
}

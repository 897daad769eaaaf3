package org.tactus.psyc.ide;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalLong;
import org.tactus.core.c.CType;
import org.tactus.core.c.Expr;
import org.tactus.core.c.Folding;
import org.tactus.core.c.Initial;
import org.tactus.core.c.Numbers;
import org.tactus.core.diagnostics.DiagnosticException;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.host.Definition;
import org.tactus.core.host.HostSymbol;
import org.tactus.psyc.host.HostDeclaration;
import org.tactus.psyc.preprocessor.HeaderPath;
import org.tactus.psyc.preprocessor.Macro;
import org.tactus.xtext.ide.Role;

/** Writes the hover text of a name of the host C. */
final class HostHovers {
    private static final long SMALLEST_IN_HEX = 256;

    private final HostIndex index;
    private final List<String> lines = new ArrayList<>();

    HostHovers(HostIndex index) {
        this.index = index;
    }

    String describe(Macro macro) {
        lines.add(macro.toString());
        index.headers()
                .flatMap(unit -> unit.text().macro(macro.name()))
                .filter(seen -> seen.toString().equals(macro.toString()))
                .flatMap(index::valueOf)
                .flatMap(HostHovers::valueOf)
                .filter(value -> !macro.toString().equals("#define " + macro.name() + " " + value))
                .ifPresent(value -> lines.add("Value: " + value));
        lines.add("Defined " + where(macro.place()));
        return withComment(HostComments.of(macro.place(), Role.MACRO))
                + index.aliasedBy(macro)
                        .map(name -> "\n\n" + new HostHovers(index).describe(name))
                        .orElse("");
    }

    String describe(HostName name) {
        lines.add(HostSpelling.inFull(name));
        Optional<HostName> definition = index.definitionOf(name);
        Optional<Definition> defined =
                definition.flatMap(each -> each.unit().symbol(each.name())).flatMap(HostSymbol::definition);
        if (defined.orElse(null) instanceof Definition.Data data
                && data.type().isConst()
                && data.value() instanceof Initial.Value initial) {
            valueOf(initial.value()).ifPresent(value -> lines.add("Value: " + value));
        }
        definition
                .map(HostName::place)
                .filter(place -> !where(place).equals(where(name.place())))
                .ifPresentOrElse(
                        place -> lines.add("Declared " + where(name.place()) + ", defined " + where(place)),
                        () -> lines.add((definition.isPresent() ? "Defined " : "Declared ") + where(name.place())));
        whyOpaque(name)
                .map(why -> "Tactus cannot read this declaration: " + why + ".")
                .or(() -> defined.flatMap(HostHovers::whyOpaque)
                        .map(reason -> "Tactus cannot read the C " + where(reason.place()) + ": " + reason.why() + "."))
                .ifPresent(lines::add);
        return withComment(commentOf(name, index));
    }

    /** Returns the comment of a declaration, or else that of its definition. */
    static String commentOf(HostName name, HostIndex index) {
        String own = HostComments.of(name.place(), name.role());
        return own.isEmpty()
                ? index.definitionOf(name)
                        .map(definition -> HostComments.of(definition.place(), name.role()))
                        .orElse("")
                : own;
    }

    private String withComment(String comment) {
        return String.join("\n", lines) + (comment.isEmpty() ? "" : "\n\n" + comment);
    }

    private static Optional<String> whyOpaque(HostName name) {
        if (name.kind() == HostDeclaration.Kind.OPAQUE
                && name.unit().find(name.name()).orElse(null) instanceof org.tactus.psyc.host.Entity.Opaque opaque) {
            return Optional.of(opaque.why());
        }
        CType type = name.kind() == HostDeclaration.Kind.OPAQUE ? new CType.Host(name.name()) : name.type();
        if (name.role() != Role.TYPE) {
            return Optional.empty();
        }
        return name.unit().whyOpaque(type).or(() -> Optional.of("only the C compiler knows this type")
                .filter(why -> type.plain() instanceof CType.Host));
    }

    private static Optional<Definition.Unreadable> whyOpaque(Definition definition) {
        if (definition instanceof Definition.Function function) {
            try {
                Definition.Body body = function.body().get();
                return body instanceof Definition.Readable readable
                        ? unreadableStatement(function, readable)
                        : Optional.of((Definition.Unreadable) body);
            } catch (DiagnosticException e) {
                return Optional.of(new Definition.Unreadable(
                        e.diagnostic().place(), e.diagnostic().message(), List.of()));
            }
        }
        return Optional.ofNullable(definition instanceof Definition.Opaque opaque ? opaque.reason() : null);
    }

    /** The reader puts a call of an unreadable namesake of the function in place of a statement that it cannot read. */
    private static Optional<Definition.Unreadable> unreadableStatement(
            Definition.Function function, Definition.Readable body) {
        List<Definition.Unreadable> reasons = new ArrayList<>();
        body.block().walkExpressions(expression -> {
            if (expression instanceof Expr.Host used
                    && used.symbol() != null
                    && used.name().equals(function.name())
                    && used.symbol().definition().orElse(null) instanceof Definition.Function namesake
                    && namesake.body().get() instanceof Definition.Unreadable reason) {
                reasons.add(reason);
            }
        });
        return reasons.stream().findFirst();
    }

    private static Optional<String> valueOf(Expr expression) {
        CType type = expression.type().asArithmetic();
        OptionalLong bits = type == null ? OptionalLong.empty() : Folding.simulated(expression);
        if (bits.isEmpty()) {
            return Optional.empty();
        }
        long value = bits.getAsLong();
        boolean inHex = type.isInteger() && value >= SMALLEST_IN_HEX;
        return Optional.of(Numbers.format(type, value)
                + (inHex ? " (0x" + Long.toHexString(value).toUpperCase(Locale.ROOT) + ")" : ""));
    }

    /** Returns the words that follow "declared" for a place. */
    static String where(Place place) {
        Path name = place.file().path().getFileName();
        if (HeaderPath.isUsers(place)) {
            return "at " + name + ":" + place.line();
        }
        return HeaderPath.isBuiltIn(place)
                ? "in the built-in header " + name + ", which has no file"
                : "by Tactus for the generated C";
    }
}

package org.tactus.psyc.ide;

import com.google.common.base.Suppliers;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.tactus.core.c.CType;
import org.tactus.core.c.Expr;
import org.tactus.core.c.StructType;
import org.tactus.core.diagnostics.DiagnosticException;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.SourceFile;
import org.tactus.core.host.HostSymbol;
import org.tactus.psyc.host.HostCode;
import org.tactus.psyc.host.HostDeclaration;
import org.tactus.psyc.host.HostUnit;
import org.tactus.psyc.host.MacroUse;
import org.tactus.psyc.host.StandardLibrary;
import org.tactus.psyc.host.Surroundings;
import org.tactus.psyc.model.Declarator;
import org.tactus.psyc.preprocessor.HeaderPath;
import org.tactus.psyc.preprocessor.Headers;
import org.tactus.psyc.preprocessor.Macro;
import org.tactus.psyc.preprocessor.Preprocessor;
import org.tactus.psyc.syntax.Scanner;
import org.tactus.xtext.ide.Entity;

/**
 * Finds the names of the host C for the editors, in the order in which the lowering looks for them. It needs no
 * lowering, so it also serves a text with errors.
 */
final class HostIndex {
    private final PsycView view;
    private final Supplier<List<HostUnit>> headers = Suppliers.memoize(() -> ask(code -> List.of(code.headers())));
    private final Supplier<List<HostUnit>> sources = Suppliers.memoize(() -> ask(HostCode::allUnits));
    private final Map<String, Optional<Entity>> found = new HashMap<>();

    HostIndex(PsycView view) {
        this.view = view;
    }

    private <T> List<T> ask(Function<HostCode, List<T>> question) {
        try {
            return view.frontEnd.host().map(question).orElse(List.of());
        } catch (DiagnosticException e) {
            // The check reports a file that cannot be read, or that is past a limit.
            return List.of();
        }
    }

    /** Returns the unit of the headers that the PsyC sees. */
    Optional<HostUnit> headers() {
        return headers.get().stream().findFirst();
    }

    /** Returns the units of the C files. */
    List<HostUnit> sources() {
        return sources.get();
    }

    List<HostUnit> units() {
        return Stream.concat(headers().stream(), sources().stream()).toList();
    }

    /** Returns whether the PsyC includes any host header. If it does not, it sees the headers beside it. */
    boolean hasIncludes() {
        return !view.frontEnd.directives().hostIncludes().isEmpty();
    }

    /** Returns the lines by which the generated C brings in the headers. */
    List<String> prelude() {
        return headers().isEmpty() ? List.of() : ask(HostCode::prelude);
    }

    Optional<SourceFile> header(String name, boolean quoted) {
        return ask(code -> code.header(name, quoted).stream().toList()).stream().findFirst();
    }

    /** Returns whether a file is C, as opposed to PsyC or the macros from the settings. */
    boolean isC(SourceFile file) {
        return file != Headers.ASTERIOS
                && !file.path().equals(Preprocessor.PREDEFINED)
                && (file.path().toString().endsWith(".h")
                        || view.psycFiles().stream()
                                .noneMatch(each -> each.path().equals(file.path())));
    }

    /** Returns the macro, typedef, constant, function or variable with a name. */
    Optional<Entity> ordinary(String name) {
        return found.computeIfAbsent(name, key -> headers().flatMap(unit -> ordinaryIn(unit, name)
                .or(() -> definition(name).map(HostName::entity))
                .or(() -> ordinaryIn(StandardLibrary.unit(), name))));
    }

    private static Optional<Entity> ordinaryIn(HostUnit unit, String name) {
        return unit.text().macro(name).map(PsycNames::entityOf).or(() -> declared(unit, name)
                .map(HostName::entity));
    }

    /** Returns the declaration of an ordinary identifier that tells most. */
    static Optional<HostName> declared(HostUnit unit, String name) {
        return named(unit, name)
                .filter(HostName::isOrdinary)
                .min(Comparator.comparing((HostName each) -> each.kind() == HostDeclaration.Kind.OPAQUE)
                        .thenComparing(each -> !HeaderPath.isUsers(each.place())));
    }

    static Stream<HostName> named(HostUnit unit, String name) {
        return unit.declarationsOf(name).stream().map(each -> new HostName(each, unit));
    }

    /** Returns the external definition of a function or a variable that the linker takes. */
    Optional<HostName> definition(String name) {
        return sources().stream()
                .flatMap(unit -> definitionIn(unit, name).stream())
                .filter(HostName::isExternal)
                .min(Comparator.comparing(
                        each -> each.unit().symbol(name).orElseThrow().isWeak()));
    }

    static Optional<HostName> definitionIn(HostUnit unit, String name) {
        return unit.symbol(name).flatMap(HostSymbol::definition).flatMap(definition -> named(unit, name)
                .filter(each -> each.isOrdinary() && each.declaration().isDefinition())
                .filter(each -> HeaderPath.isUsers(each.place()))
                .min(Comparator.comparing(each -> !each.place().equals(definition.place()))));
    }

    /** Returns the definition that goes with a declaration, which may be that declaration. */
    Optional<HostName> definitionOf(HostName declared) {
        Optional<HostName> linked = declared.isExternal() ? definition(declared.name()) : Optional.empty();
        return declared.isOrdinary() ? linked.or(() -> definitionIn(declared.unit(), declared.name())) : linked;
    }

    Optional<HostName> tag(String name) {
        return headers().stream()
                .flatMap(unit -> named(unit, name))
                .filter(each -> each.kind() == HostDeclaration.Kind.TAG)
                .findFirst();
    }

    /** Returns the declaration of a member, which may lie in an anonymous member of the struct. */
    Optional<HostName> member(StructType struct, String name) {
        List<StructType.Field> path = struct.pathTo(name);
        CType owner = path.size() > 1 ? path.get(path.size() - 2).type().plain() : struct;
        Function<List<HostUnit>, Optional<HostName>> search = units -> units.stream()
                .flatMap(unit -> named(unit, name))
                .filter(each -> each.kind() == HostDeclaration.Kind.MEMBER
                        && each.declaration().type() == owner)
                .findFirst();
        return search.apply(headers.get())
                .or(() -> search.apply(sources()))
                .or(() -> search.apply(List.of(StandardLibrary.unit())));
    }

    /** Returns the C declaration of an entity. PsyC may have repeated that declaration. */
    Optional<HostName> hostNameOf(Entity entity) {
        if (entity.model() instanceof Declarator own && PsycNames.isDeclaredOnly(own)) {
            return headers()
                    .flatMap(unit -> declared(unit, entity.name()))
                    .filter(each -> HeaderPath.isUsers(each.place()))
                    .or(() -> definition(entity.name()));
        }
        return entity.model() instanceof HostName name ? Optional.of(name) : Optional.empty();
    }

    /** Returns what a text with host macros means as an expression. */
    Optional<Expr> expression(String text, Place site, Surroundings psyc) {
        return read(text, site, use -> use.asExpression(psyc));
    }

    /** Returns the type that a macro stands for. */
    Optional<CType> typeOf(Macro macro) {
        return macro.isFunctionLike() || !macro.startsWithName()
                ? Optional.empty()
                : read(macro.name(), macro.place(), use -> use.asType()).filter(type -> !(type instanceof CType.Host));
    }

    /** Returns the expression that a macro without parameters stands for. */
    Optional<Expr> valueOf(Macro macro) {
        return macro.isFunctionLike() ? Optional.empty() : expression(macro.name(), macro.place(), null);
    }

    private <T> Optional<T> read(String text, Place site, Function<MacroUse, MacroUse.Outcome<T>> reading) {
        try {
            return headers()
                    .map(unit -> reading.apply(new MacroUse(unit, Scanner.scan(text), site)))
                    .map(outcome -> outcome instanceof MacroUse.Meant<T> meant ? meant.meaning() : null);
        } catch (DiagnosticException e) {
            // A macro that is called wrongly means nothing.
            return Optional.empty();
        }
    }

    /** Returns the declaration that a macro is only another name for. */
    Optional<HostName> aliasedBy(Macro macro) {
        return macro.alias().flatMap(name -> headers().flatMap(unit -> declared(unit, name)));
    }
}

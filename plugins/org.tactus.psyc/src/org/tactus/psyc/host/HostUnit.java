package org.tactus.psyc.host;

import com.google.common.base.Suppliers;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.tactus.core.c.CType;
import org.tactus.core.diagnostics.Diagnostic;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.host.Definition;
import org.tactus.core.host.HostSymbol;
import org.tactus.psyc.preprocessor.CToken;
import org.tactus.psyc.preprocessor.Certainty;
import org.tactus.psyc.preprocessor.HeaderPath;
import org.tactus.psyc.preprocessor.HostText;

/** What one translation unit of host C declares and defines. A unit does not change once it is read. */
public final class HostUnit {
    /** A function that runs before time starts. A lower priority runs earlier. */
    record Constructor(Definition.Function function, long priority) {}

    /** The name by which messages call the translation unit of the generated C. */
    static final String PSYC = "the PsyC";

    final HostText text;
    final Scope scope;
    final List<HostDeclaration> declarations = new ArrayList<>();
    final List<Diagnostic> diagnostics = new ArrayList<>();
    final List<Constructor> constructors = new ArrayList<>();

    final Map<CType, String> failures = new HashMap<>();
    private final Supplier<Map<String, List<HostDeclaration>>> byName =
            Suppliers.memoize(() -> declarations.stream().collect(Collectors.groupingBy(HostDeclaration::name)));
    private final Place file;
    private final Map<String, HostSymbol> symbols = new LinkedHashMap<>();
    private final Set<String> uncertain = new HashSet<>();

    /** Reads a unit. The surroundings are null unless the unit may use the types of PsyC. */
    HostUnit(HostText text, Place file, Surroundings surroundings) {
        this.text = text;
        this.file = file;
        this.scope = new Scope(surroundings == null ? null : new Scope(null, surroundings));
        new DeclarationReader(this).readAll();
    }

    /** Reads the same text again, after some declarations of PsyC. */
    public HostUnit after(Surroundings surroundings) {
        return new HostUnit(text, file, surroundings);
    }

    TokenReader tokens() {
        return new TokenReader(text.tokens(), file, text.gap());
    }

    /** Declares a function or an object, or declares it again. */
    HostSymbol declare(CToken name, CType type, boolean external, Certainty certainty) {
        HostSymbol symbol =
                symbols.computeIfAbsent(name.text(), key -> new HostSymbol(key, type, external, name.place()));
        scope.names.put(name.text(), new Entity.Symbol(symbol));
        if (certainty != Certainty.CERTAIN && HeaderPath.isUsers(name.place())) {
            uncertain.add(name.text());
        }
        boolean agrees = symbol.type() == type || Agreement.agree(symbol.type(), type);
        if (!agrees && HeaderPath.isUsers(symbol.place()) && HeaderPath.isUsers(name.place())) {
            diagnostics.add(Agreement.mismatch(name.text(), type, name.place(), symbol.type(), symbol.place()));
        }
        if (!agrees || saysMore(type, symbol.type())) {
            symbol.complete(type, name.place());
        }
        return symbol;
    }

    private static boolean saysMore(CType later, CType earlier) {
        if (earlier.plain() instanceof CType.Function function) {
            return !function.prototyped();
        }
        return earlier.size() < 0 && later.size() >= 0 || earlier == CType.UNKNOWN;
    }

    List<HostSymbol> symbolsAmong(List<CToken> tokens) {
        return tokens.stream()
                .map(token -> symbols.get(token.text()))
                .filter(Objects::nonNull)
                .distinct()
                .toList();
    }

    String name() {
        return HeaderPath.isUsers(file) ? file.file().path().getFileName().toString() : PSYC;
    }

    public HostText text() {
        return text;
    }

    /** Returns a reason why names may be missing, as a noun phrase, or nothing if the whole unit was read. */
    public Optional<String> gap() {
        return text.gap();
    }

    public Optional<Entity> find(String name) {
        return Optional.ofNullable(scope.names.get(name));
    }

    public Optional<CType> tag(String name) {
        return Optional.ofNullable(scope.tags.get(name));
    }

    public Optional<HostSymbol> symbol(String name) {
        return Optional.ofNullable(symbols.get(name));
    }

    public Collection<HostSymbol> symbols() {
        return symbols.values();
    }

    /** Returns whether another processor's compiler may read another declaration of a function or an object. */
    public boolean isUncertain(String name) {
        return uncertain.contains(name);
    }

    /** Returns the ordinary identifiers at file level. */
    public Set<String> names() {
        return Collections.unmodifiableSet(scope.names.keySet());
    }

    public boolean isTypedef(String name) {
        return scope.names.get(name) instanceof Entity.Type;
    }

    /** Returns the declarations at file level, in the order of the text. */
    public List<HostDeclaration> declarations() {
        return Collections.unmodifiableList(declarations);
    }

    public List<HostDeclaration> declarationsOf(String name) {
        return Collections.unmodifiableList(byName.get().getOrDefault(name, List.of()));
    }

    /** Returns why Tactus could not read the definition of a type, as a clause. */
    public Optional<String> whyOpaque(CType type) {
        return Optional.ofNullable(failures.get(type.plain()));
    }

    /** Returns the faults that would stop any C compiler. Text that Tactus cannot read is not among them. */
    public List<Diagnostic> diagnostics() {
        return Collections.unmodifiableList(diagnostics);
    }
}

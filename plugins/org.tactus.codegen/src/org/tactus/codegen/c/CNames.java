package org.tactus.codegen.c;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.tactus.codegen.text.NameScope;
import org.tactus.codegen.text.Plain;
import org.tactus.core.c.CType;
import org.tactus.core.c.EnumType;
import org.tactus.core.c.Expr;
import org.tactus.core.c.StructType;
import org.tactus.core.host.HostSymbol;
import org.tactus.core.host.Uses;
import org.tactus.core.program.Application;

/**
 * The C names of everything that an application declares at file scope. Types, members and constants are shared with
 * the host C, so they keep the user's names wherever C allows. Every generated name starts with {@code psy_}.
 */
public final class CNames {
    private final NameScope file;
    private final NameScope tags;
    private final Map<Object, String> declared = new IdentityHashMap<>();
    private final Map<CType, String> typedefNames = new IdentityHashMap<>();
    private final Map<List<String>, String> generated = new HashMap<>();
    private final Map<StructType, Map<String, String>> members = new HashMap<>();
    private final List<HostSymbol> definitions = new ArrayList<>();
    private final Set<HostSymbol> inHeader = new HashSet<>();

    public CNames(Application application) {
        List<String> exported = application.host().definitions().stream()
                .filter(HostSymbol::isExternal)
                .map(HostSymbol::name)
                .toList();
        file = new NameScope(new NameScope(null, exported), application.host().names());
        tags = new NameScope(
                null,
                application.types().stream()
                        .filter(type -> type instanceof StructType struct && !struct.isDefined())
                        .map(type -> ((StructType) type).tag())
                        .toList());
        for (CType type : application.types()) {
            if (type instanceof CType.Alias alias) {
                typedefNames.putIfAbsent(alias.target(), alias.name());
            }
        }
        application.types().forEach(this::declare);
        application
                .constants()
                .forEach(constant ->
                        declare(constant.variable(), constant.variable().name(), file));
        declareDefinitions(application);
    }

    /** Returns whether a user's name at file scope must change, because C's library or the runtime has it. */
    public static boolean renames(String name) {
        return !ReservedNames.global(name).equals(name);
    }

    /** Names the definitions. Those that nothing can reach are left out, because a compiler would warn of them. */
    private void declareDefinitions(Application application) {
        List<HostSymbol> all = application.host().definitions();
        if (all.isEmpty()) {
            return;
        }
        Uses uses = new Uses(all, application.constants());
        List<Expr> roots = new ArrayList<>();
        application.constants().forEach(constant -> roots.addAll(constant.expressions()));
        // The header defines the constants, so it must also declare the functions that they point to.
        roots.forEach(root -> root.walk(each -> inHeader.add(uses.named(each))));
        application
                .temporals()
                .forEach(temporal -> roots.addAll(temporal.initial().expressions()));
        application.agents().forEach(agent -> roots.addAll(Uses.expressionsOf(agent)));
        all.stream()
                .filter(HostSymbol::isExternal)
                .forEach(symbol ->
                        roots.add(new Expr.Host(symbol.name(), symbol.type(), false, symbol, symbol.place())));
        Set<HostSymbol> reached = uses.reachedFrom(roots).keySet();
        for (HostSymbol symbol : all) {
            if (symbol.isExternal()) {
                declared.put(symbol, symbol.name());
            } else if (Uses.bodyOf(symbol).isEmpty()) {
                declared.put(symbol, file.fresh("psy_static_" + symbol.name()));
            } else if (!inHeader.contains(symbol)) {
                declare(symbol, symbol.name(), file);
            } else {
                declared.put(symbol, generated("function", symbol.name()));
            }
        }
        all.stream().filter(reached::contains).forEach(definitions::add);
    }

    /** Returns the functions and variables that the generated C defines for the PsyC files. */
    public List<HostSymbol> definitions() {
        return definitions;
    }

    /** Returns whether the generated header declares a function, which then has external linkage. */
    public boolean isInHeader(HostSymbol symbol) {
        return symbol.isExternal() || inHeader.contains(symbol);
    }

    private void declare(CType type) {
        if (type instanceof CType.Alias alias) {
            declare(alias, alias.name(), file);
        } else if (type instanceof EnumType enumeration) {
            declare(enumeration, enumeration.tag(), tags);
            enumeration.constants().forEach(constant -> declare(constant, constant.name(), file));
        } else if (type instanceof StructType struct && struct.isDefined()) {
            declare(struct, struct.tag(), tags);
            NameScope scope = new NameScope(null, List.of());
            members.put(struct, new HashMap<>());
            struct.namedFields().forEach(field -> members.get(struct)
                    .put(field.name(), scope.fresh(ReservedNames.inner(field.name()))));
            shareMembers(struct, members.get(struct));
        }
    }

    /** The members of an anonymous member have one name, whichever of the two types they are selected from. */
    private void shareMembers(StructType struct, Map<String, String> names) {
        members.put(struct, names);
        struct.fields().stream()
                .filter(StructType.Field::isAnonymous)
                .forEach(field -> shareMembers((StructType) field.type().plain(), names));
    }

    private void declare(Object thing, String name, NameScope scope) {
        String wanted =
                name == null ? "psy_tag_" + typedefNames.getOrDefault(thing, "unnamed") : ReservedNames.global(name);
        declared.put(thing, scope.fresh(wanted));
    }

    /**
     * Returns the C name of a type, an enum constant, a const object or a symbol. Returns the fallback if the application does
     * not declare the thing, as for a host type.
     */
    public String of(Object thing, String fallback) {
        return declared.getOrDefault(thing, fallback);
    }

    public String member(CType owner, String name) {
        return members.getOrDefault(owner.plain() instanceof StructType struct ? struct : null, Map.of())
                .getOrDefault(name, name);
    }

    /**
     * Returns a generated name. The same kind and parts always get the same name, and different parts never share a
     * name.
     */
    public String generated(String kind, String... parts) {
        List<String> key =
                Stream.concat(Stream.of("psy", kind), Arrays.stream(parts)).toList();
        return generated.computeIfAbsent(
                key,
                unused -> file.fresh(Plain.identifier(String.join("_", key)).replaceFirst("_$", "")));
    }

    boolean isTaken(String name) {
        return file.has(name);
    }

    /** Returns a new scope for a function. The names in that scope hide no name at file scope. */
    NameScope newFunctionScope() {
        return new NameScope(file, List.of());
    }
}

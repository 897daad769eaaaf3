package org.tactus.codegen.c;

import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.tactus.codegen.text.NameScope;
import org.tactus.codegen.text.Plain;
import org.tactus.core.c.CType;
import org.tactus.core.c.EnumType;
import org.tactus.core.c.StructType;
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

    public CNames(Application application) {
        file = new NameScope(null, application.host().names());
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
            struct.fields().forEach(field -> members.get(struct)
                    .put(field.name(), scope.fresh(ReservedNames.inner(field.name()))));
        }
    }

    private void declare(Object thing, String name, NameScope scope) {
        String wanted =
                name == null ? "psy_tag_" + typedefNames.getOrDefault(thing, "unnamed") : ReservedNames.global(name);
        declared.put(thing, scope.fresh(wanted));
    }

    /**
     * Returns the C name of a type, an enum constant or a const object. Returns the fallback if the application does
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

    /** Returns a new scope for a function. The names in that scope hide no name at file scope. */
    NameScope newFunctionScope() {
        return new NameScope(file, List.of());
    }
}

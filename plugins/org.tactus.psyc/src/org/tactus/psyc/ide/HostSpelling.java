package org.tactus.psyc.ide;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tactus.core.c.CType;
import org.tactus.core.c.EnumType;
import org.tactus.core.c.Numbers;
import org.tactus.core.c.StructType;
import org.tactus.core.c.TypeSpelling;
import org.tactus.psyc.host.HostDeclaration;
import org.tactus.xtext.ide.Role;

/** Writes the declarations of the host C as C does, with the names of the parameters. */
final class HostSpelling {
    private static final int MEMBERS_SHOWN = 24;

    private HostSpelling() {}

    /** Returns a declaration on one line. */
    static String of(HostName name) {
        return switch (name.kind()) {
            case TYPEDEF -> "typedef " + declare(targetOf(name.type()), name);
            case TAG -> TypeSpelling.AS_WRITTEN.declare(name.type(), "");
            case MEMBER -> declare(name.type(), name)
                    + name.field().map(HostSpelling::widthOf).orElse("");
            case CONSTANT -> name.name()
                    + valueOf(name).map(value -> " = " + value).orElse("");
            case FUNCTION -> (name.isExternal() ? "" : "static ") + declare(name.type(), name);
            case VARIABLE -> declare(name.type(), name);
            case OPAQUE -> name.place().file().lineText(name.place().line()).strip();
        };
    }

    /** Returns a declaration with the members of the struct or the constants of the enum that it defines. */
    static String inFull(HostName name) {
        CType type = name.kind() == HostDeclaration.Kind.TYPEDEF ? targetOf(name.type()) : name.type();
        List<String> parts = name.role() == Role.TYPE ? partsOf(type) : List.of();
        if (parts.isEmpty()) {
            return of(name);
        }
        Stream<String> shown = Stream.concat(
                parts.stream().limit(MEMBERS_SHOWN), Stream.of("...").filter(more -> parts.size() > MEMBERS_SHOWN));
        String whole = TypeSpelling.AS_WRITTEN.declare(type, "").replace(" {...}", "")
                + shown.collect(Collectors.joining("\n  ", " {\n  ", "\n}"));
        return name.kind() == HostDeclaration.Kind.TAG ? whole : "typedef " + whole + " " + name.name();
    }

    private static List<String> partsOf(CType type) {
        if (type instanceof StructType struct) {
            return struct.fields().stream().map(HostSpelling::member).toList();
        }
        return type instanceof EnumType enumeration
                ? enumeration.constants().stream()
                        .map(constant -> constant.name() + " = "
                                + Numbers.format(enumeration.underlying(), constant.value()) + ",")
                        .toList()
                : List.of();
    }

    private static String member(StructType.Field field) {
        String declared = TypeSpelling.AS_WRITTEN.declare(field.type(), field.name());
        return (field.isAnonymous()
                        ? declared.replace(
                                "...",
                                " " + String.join(" ", partsOf(field.type().plain())) + " ")
                        : declared)
                + widthOf(field) + ";";
    }

    private static String widthOf(StructType.Field field) {
        return field.isBitField() ? " : " + field.width() : "";
    }

    private static CType targetOf(CType typedef) {
        return typedef instanceof CType.Alias alias ? alias.target() : typedef;
    }

    private static Optional<String> valueOf(HostName constant) {
        return constant.unit()
                .find(constant.name())
                .map(entity -> entity instanceof org.tactus.psyc.host.Entity.Constant known
                        ? Numbers.format(known.type(), known.value())
                        : null);
    }

    private static String declare(CType type, HostName name) {
        if (type instanceof CType.Pointer pointer && pointer.target() instanceof CType.Function function) {
            return function(function, "(*" + name.name() + ")", name);
        }
        return type instanceof CType.Function function
                ? function(function, name.name(), name)
                : TypeSpelling.AS_WRITTEN.declare(type, name.name());
    }

    private static String function(CType.Function function, String declarator, HostName name) {
        List<String> parameters = parameters(function, name.declaration().parameters());
        String list = parameters.isEmpty() && function.prototyped() ? "void" : String.join(", ", parameters);
        return TypeSpelling.AS_WRITTEN.declare(function.result(), declarator + "(" + list + ")");
    }

    static List<String> parameters(CType.Function function, List<String> names) {
        List<String> declared = new ArrayList<>();
        boolean hasNames = names.size() == function.parameters().size();
        for (CType parameter : function.parameters()) {
            declared.add(TypeSpelling.AS_WRITTEN.declare(parameter, hasNames ? names.get(declared.size()) : ""));
        }
        if (function.variadic()) {
            declared.add("...");
        }
        return declared;
    }
}

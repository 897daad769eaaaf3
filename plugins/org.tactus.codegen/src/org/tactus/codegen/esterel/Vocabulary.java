package org.tactus.codegen.esterel;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.tactus.core.c.CType;
import org.tactus.core.c.EnumType;
import org.tactus.core.c.FloatType;
import org.tactus.core.c.IntegerType;
import org.tactus.core.c.StructType;
import org.tactus.core.c.Types;
import org.tactus.core.c.Variable;
import org.tactus.core.diagnostics.DiagnosticException;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.Problem;

/** The data that one module declares: its types, constants, functions, procedures and variables. */
final class Vocabulary {
    static final String INTEGER = "integer";

    private final EsterelNames names;
    private final Map<String, String> declarations = new LinkedHashMap<>();
    private final Map<String, String> variables = new LinkedHashMap<>();

    Vocabulary(EsterelNames names) {
        this.names = names;
    }

    static DiagnosticException refuse(Place place, String what) {
        return Problem.ESTEREL_REFUSED.at(place, what).toException();
    }

    /** Returns the declarations. Types come first, because the other declarations use them. */
    List<String> declarations() {
        return declarations.values().stream()
                .sorted(Comparator.comparing(each -> !each.startsWith("type")))
                .toList();
    }

    List<String> variables() {
        return variables.entrySet().stream()
                .map(each -> each.getKey() + " : " + each.getValue())
                .toList();
    }

    /**
     * Returns the Esterel type for a C type. A struct or a host type is abstract: Esterel can only copy, compare and
     * pass its values.
     */
    String type(CType type, Place place) {
        CType plain = type.plain();
        boolean isHosts = Types.isNamedByHost(type);
        if (!isHosts && (plain == IntegerType.INT || plain == IntegerType.BOOL || plain instanceof EnumType)) {
            return INTEGER;
        }
        if (!isHosts && plain instanceof FloatType floating) {
            return floating.spelling();
        }
        if (plain == CType.UNKNOWN) {
            throw refuse(place, "'" + place.text() + "', whose type only a C header knows; declare it in the PsyC");
        }
        String name = Types.describe(Types.unqualified(type)).replaceFirst("^(struct|union|enum) ", "");
        if (!(plain instanceof StructType || isHosts) || !EsterelNames.isLegal(name)) {
            String kind = type.isArray() ? "arrays" : type.isPointer() ? "pointers" : "this type";
            throw refuse(
                    place,
                    kind + " ('" + Types.describe(Types.unqualified(type))
                            + "'); use int, bool, float, double, an enum or a named struct");
        }
        return declare(name, "type " + name + ";", place);
    }

    /** Records the declaration of a name, and returns the name. */
    String declare(String name, String declaration, Place place) {
        if (!EsterelNames.isLegal(name)) {
            throw refuse(place, "the host name '" + name + "', which it reserves");
        }
        if (!declaration.equals(declarations.computeIfAbsent(name, key -> declaration))) {
            throw refuse(place, "uses of '" + name + "' with different types");
        }
        return name;
    }

    String variable(Variable variable) {
        String wanted =
                variable.storage() == Variable.Storage.DISPLAYED ? "private_" + variable.name() : variable.name();
        return variable(names.of("variable", variable, wanted), type(variable.type(), variable.place()));
    }

    String temporary(String wanted, String type) {
        return variable(names.fresh(wanted), type);
    }

    private String variable(String name, String type) {
        variables.put(name, type);
        return name;
    }

    String zero(CType type, Place place) {
        String name = type(type, place);
        return switch (name) {
            case INTEGER -> "0";
            case "float" -> "0.0f";
            case "double" -> "0.0";
            default -> abstractZero(name, place);
        };
    }

    /**
     * Declares the constant for an abstract type's initial value. A variable of the same name is refused, because it
     * would hide the constant.
     */
    private String abstractZero(String type, Place place) {
        String name = type + "_zero";
        if (!names.link(name)) {
            throw refuse(
                    place,
                    "the name '" + name + "' twice, as it is also the initial value of '" + type + "'; rename yours");
        }
        return declare(name, "constant " + name + " : " + type + ";", place);
    }
}

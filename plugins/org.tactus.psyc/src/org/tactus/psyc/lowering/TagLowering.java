package org.tactus.psyc.lowering;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import org.tactus.core.c.CType;
import org.tactus.core.c.EnumType;
import org.tactus.core.c.Expr;
import org.tactus.core.c.Folding;
import org.tactus.core.c.IntegerType;
import org.tactus.core.c.Operator;
import org.tactus.core.c.StructType;
import org.tactus.core.c.Types;
import org.tactus.core.diagnostics.Limits;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.Problem;
import org.tactus.psyc.model.Declaration;
import org.tactus.psyc.model.Declarator;
import org.tactus.psyc.model.DeclaredItem;
import org.tactus.psyc.model.EnumDefinition;
import org.tactus.psyc.model.Enumerator;
import org.tactus.psyc.model.PsycPackage;
import org.tactus.psyc.model.Specifier;
import org.tactus.psyc.model.StaticAssertion;
import org.tactus.psyc.model.StructDefinition;
import org.tactus.psyc.model.Tag;
import org.tactus.psyc.model.TagReference;
import org.tactus.psyc.scoping.Declarators;

/** Lowers structs, unions and enums. */
final class TagLowering {
    private final Lowering lowering;
    private final Map<StructDefinition, StructType> structs = new HashMap<>();
    private final Map<StructType, StructDefinition> definitions = new HashMap<>();
    private final Map<String, StructType> hostStructs = new HashMap<>();
    private final Map<EnumDefinition, EnumType> enums = new HashMap<>();
    private final Map<Enumerator, EnumType.Constant> constants = new HashMap<>();

    TagLowering(Lowering lowering) {
        this.lowering = lowering;
    }

    CType of(Specifier specifier) {
        if (specifier instanceof TagReference reference) {
            return referenced(reference);
        }
        CType type = declared((Tag) specifier);
        complete(type);
        return type;
    }

    /** Returns the type that a tag names. A struct is not completed here, as it may be the struct being defined. */
    private CType referenced(TagReference reference) {
        Tag target = reference.getTarget();
        Place place = lowering.places.of(reference);
        String name = lowering.places.nameAt(reference, PsycPackage.Literals.TAG_REFERENCE__TARGET, 0);
        if (target.eIsProxy()) {
            Optional<CType> declared = lowering.host.tag(name);
            if (declared.isPresent()) {
                return declared.get();
            }
            if (reference.getKind().equals("enum")) {
                return new CType.Host("enum " + name);
            }
            return hostStructs.computeIfAbsent(name, key -> {
                StructType struct = new StructType(name, reference.getKind().equals("union"));
                lowering.definedTypes.add(struct);
                return struct;
            });
        }
        if (!target.getKind().equals(reference.getKind())) {
            return lowering.types.refuse("'" + name + "'", place, "it is defined with '" + target.getKind() + "'");
        }
        return declared(target);
    }

    private CType declared(Tag tag) {
        if (tag instanceof EnumDefinition definition) {
            return enumeration(definition);
        }
        return structs.computeIfAbsent((StructDefinition) tag, definition -> {
            StructType struct =
                    new StructType(definition.getName(), definition.getKind().equals("union"));
            definitions.put(struct, definition);
            return struct;
        });
    }

    /** Lowers the members of a struct, when its size or its members are first needed. */
    void complete(CType type) {
        if (type.plain() instanceof StructType struct && !struct.isDefined() && definitions.containsKey(struct)) {
            StructDefinition definition = definitions.get(struct);
            lowering.unlessCircular(definition, () -> {
                struct.define(fields(definition));
                lowering.definedTypes.add(struct);
            });

            limit(definition, struct.size(), Limits.OBJECT_BYTES, " bytes");
            limit(definition, struct.depth(), Limits.BRACKET_NESTING, " levels");
            limit(definition, struct.allMembers(), Limits.STRUCT_MEMBERS, " members");
        }
    }

    private void limit(StructDefinition definition, long amount, long most, String unit) {
        if (amount > most) {
            throw Problem.LIMIT
                    .at(lowering.places.ofName(definition), "this " + definition.getKind(), most + unit)
                    .toException();
        }
    }

    private List<StructType.Field> fields(StructDefinition definition) {
        List<StructType.Field> fields = new ArrayList<>();
        Map<String, Place> names = new HashMap<>();
        for (Declaration member : definition.getMembers()) {
            if (member instanceof StaticAssertion assertion) {
                Assertions.lower(assertion, lowering);
                continue;
            }
            CType base = lowering.types.base(member.getSpecifiers());
            if (member.getItems().isEmpty()) {
                anonymous(member, base, names).ifPresent(fields::add);
            }
            for (DeclaredItem item : member.getItems()) {
                Declarator named = item.getDeclarator() == null ? null : Declarators.innermost(item.getDeclarator());
                String name = named == null ? null : named.getName();
                Place place = named == null ? lowering.places.of(item) : lowering.places.ofName(named);
                Place earlier = name == null ? null : names.putIfAbsent(name, place);
                if (earlier != null) {
                    lowering.report(Problem.DUPLICATE_NAME, place, name, earlier.seenFrom(place));
                }
                CType type = withoutCycle(
                        lowering.types.object(lowering.types.declared(base, item.getDeclarator()), "a member", place));
                fields.add(new StructType.Field(name, type, item.getWidth() == null ? -1 : width(item, type, name)));
            }
        }
        if (names.isEmpty()
                && (!fields.isEmpty()
                        || definition.getMembers().stream().allMatch(StaticAssertion.class::isInstance))) {
            lowering.types.refuse(
                    "a " + definition.getKind(), lowering.places.of(definition), "it needs a named member");
        }
        return fields;
    }

    /** Replaces a member's type that holds a struct still being defined, so that no later pass follows the cycle. */
    private CType withoutCycle(CType type) {
        CType element = type;
        while (element.isArray()) {
            element = Types.target(element);
        }
        return element.plain() instanceof StructType struct && !struct.isDefined() && definitions.containsKey(struct)
                ? CType.UNKNOWN
                : type;
    }

    /** Returns the field of a member without a name, which must be a struct or a union that has no tag. */
    private Optional<StructType.Field> anonymous(Declaration member, CType type, Map<String, Place> names) {
        Place place = lowering.places.of(member);
        if (!(type.plain() instanceof StructType inner)
                || inner.tag() != null
                || member.getSpecifiers().stream().noneMatch(StructDefinition.class::isInstance)) {
            lowering.types.refuse("a member", place, "it needs a name");
            return Optional.empty();
        }
        for (StructType.Field field : inner.namedFields()) {
            Place earlier = names.putIfAbsent(field.name(), place);
            if (earlier != null) {
                lowering.report(Problem.DUPLICATE_NAME, place, field.name(), earlier.seenFrom(place));
            }
        }
        return Optional.of(new StructType.Field(StructType.ANONYMOUS, type, -1));
    }

    private int width(DeclaredItem item, CType type, String name) {
        Place place = lowering.places.of(item.getWidth());
        long width = Folding.constant(lowering.expressions.integerConstant(item.getWidth(), "a width"))
                .orElse(-1);
        long widest = type.plain() == IntegerType.BOOL ? 1 : type.size() * Byte.SIZE;
        long narrowest = name == null ? 0 : 1;
        if (!type.isInteger() || type.size() > Integer.BYTES) {
            lowering.types.refuse("a bit-field", place, "it needs an integer type of at most 32 bits");
        } else if (width < narrowest || width > widest) {
            lowering.types.refuse("a bit-field", place, "its width must be from " + narrowest + " to " + widest);
        } else {
            return (int) width;
        }
        return -1;
    }

    Expr valueOf(Enumerator enumerator, Place place) {
        enumeration((EnumDefinition) enumerator.eContainer());
        EnumType.Constant constant = constants.get(enumerator);
        return constant == null
                ? lowering.invalid(Problem.CIRCULAR_NAME, place, enumerator.getName())
                : new Expr.EnumValue(constant, place);
    }

    private EnumType enumeration(EnumDefinition definition) {
        if (!enums.containsKey(definition)) {
            EnumType type = new EnumType(definition.getName());
            enums.put(definition, type);
            EnumType.Constant previous = null;
            for (Enumerator enumerator : definition.getEnumerators()) {
                previous = add(type, enumerator, previous);
                constants.put(enumerator, previous);
            }
            lowering.definedTypes.add(type);
        }
        return enums.get(definition);
    }

    private EnumType.Constant add(EnumType type, Enumerator enumerator, EnumType.Constant previous) {
        Place place = lowering.places.ofName(enumerator);
        Expr value;
        if (enumerator.getValue() != null) {
            value = lowering.expressions.integerConstant(enumerator.getValue(), "the value of an enum constant");
        } else if (previous != null && previous.hostValue() != null) {
            Expr one = new Expr.Constant(IntegerType.INT, 1, null, place);
            value = lowering.typing.binary(Operator.ADD, new Expr.EnumValue(previous, place), one, place);
        } else {
            value = new Expr.Constant(IntegerType.LONG, previous == null ? 0 : previous.value() + 1, null, place);
        }
        OptionalLong known = Folding.constant(value);
        if (known.isPresent()
                && !IntegerType.INT.holds(((IntegerType) value.type().asArithmetic()).exact(known.getAsLong()))) {
            lowering.types.refuse(
                    "'" + enumerator.getName() + "'", place, "the value of an enum constant must fit an int");
        }
        return type.add(enumerator.getName(), known.orElse(0), known.isPresent() ? null : value);
    }
}

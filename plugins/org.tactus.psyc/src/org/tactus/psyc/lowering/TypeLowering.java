package org.tactus.psyc.lowering;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.Collectors;
import org.tactus.core.c.CType;
import org.tactus.core.c.Expr;
import org.tactus.core.c.Folding;
import org.tactus.core.c.StandardNames;
import org.tactus.core.c.Types;
import org.tactus.core.diagnostics.Limits;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.Problem;
import org.tactus.psyc.model.ArraySuffix;
import org.tactus.psyc.model.AttributeSpecifier;
import org.tactus.psyc.model.Declarator;
import org.tactus.psyc.model.FunctionSuffix;
import org.tactus.psyc.model.KeywordSpecifier;
import org.tactus.psyc.model.Pointer;
import org.tactus.psyc.model.PsycPackage;
import org.tactus.psyc.model.Specifier;
import org.tactus.psyc.model.Suffix;
import org.tactus.psyc.model.TypeName;
import org.tactus.psyc.model.TypedefReference;
import org.tactus.psyc.typing.BasicTypes;

/** Builds C types from specifiers and declarators. */
final class TypeLowering {
    private final Lowering lowering;

    TypeLowering(Lowering lowering) {
        this.lowering = lowering;
    }

    CType of(TypeName name) {
        return declared(base(name.getSpecifiers()), name.getDeclarator());
    }

    /** Returns the type that a list of specifiers names, with its qualifiers. */
    CType base(List<Specifier> specifiers) {
        List<String> words = new ArrayList<>();
        List<CType> named = new ArrayList<>();
        for (Specifier specifier : specifiers) {
            if (specifier instanceof KeywordSpecifier keyword) {
                words.add(keyword.getWord());
            } else if (specifier instanceof TypedefReference reference) {
                named.add(byName(reference));
            } else if (!(specifier instanceof AttributeSpecifier)) {
                named.add(lowering.tags.of(specifier));
            }
        }
        boolean isBasic = words.stream().anyMatch(BasicTypes::isWord);
        CType type = named.isEmpty() ? BasicTypes.of(words) : named.size() == 1 && !isBasic ? named.get(0) : null;
        if (type == null) {
            String written = specifiers.stream()
                    .map(each -> lowering.places.of(each).text())
                    .collect(Collectors.joining(" "));
            lowering.report(Problem.SPECIFIERS, lowering.places.of(specifiers.get(0)), written);
            return CType.UNKNOWN;
        }
        return qualified(type, words);
    }

    private static CType qualified(CType type, List<String> words) {
        boolean constant = words.contains("const");
        boolean isVolatile = words.contains("volatile");
        return constant || isVolatile ? new CType.Qualified(type, constant, isVolatile) : type;
    }

    private CType byName(TypedefReference reference) {
        if (!reference.getTarget().eIsProxy()) {
            return lowering.declarations.typedef((Declarator) reference.getTarget());
        }
        String name = lowering.places.nameAt(reference, PsycPackage.Literals.TYPEDEF_REFERENCE__TARGET, 0);
        // These types of stdint.h are opaque because their width varies, but they need no header from the user.
        return StandardNames.type(name)
                .orElseGet(() -> name.matches("u?int_fast(16|32)_t")
                        ? new CType.Host(name)
                        : lowering.host.type(name, reference, lowering.places.of(reference)));
    }

    /** Applies a declarator, which may be null, to a base type. */
    CType declared(CType base, Declarator declarator) {
        if (declarator == null) {
            return base;
        }
        return declared(derived(base, declarator.getPointers(), declarator.getSuffixes()), declarator.getInner());
    }

    CType derived(CType base, List<Pointer> pointers, List<Suffix> suffixes) {
        if (pointers.size() + suffixes.size() > Limits.MODEL_DEPTH) {
            Place place = lowering.places.of(pointers.isEmpty() ? suffixes.get(0) : pointers.get(0));
            throw Problem.LIMIT
                    .at(place, "the nesting here", Limits.MODEL_DEPTH + " levels")
                    .toException();
        }
        CType type = base;
        for (Pointer pointer : pointers) {
            type = qualified(new CType.Pointer(type), pointer.getQualifiers());
        }
        for (int i = suffixes.size() - 1; i >= 0; i--) {
            Suffix suffix = suffixes.get(i);
            type = suffix instanceof ArraySuffix array ? array(type, array) : function(type, (FunctionSuffix) suffix);
        }
        return type;
    }

    private CType array(CType element, ArraySuffix suffix) {
        Place place = lowering.places.of(suffix);
        if (object(element, "an array", place) == CType.UNKNOWN) {
            return CType.UNKNOWN;
        }
        if (suffix.getLength() == null) {
            return new CType.Array(element, -1);
        }
        Expr length = lowering.expressions.integerConstant(suffix.getLength(), "an array length");
        OptionalLong value = Folding.simulated(length);
        if (value.isEmpty()) {
            return new CType.Array(element, -1, length);
        }
        if (value.getAsLong() < 1) {
            return refuse("an array", length.place(), "its length must be at least 1");
        }
        CType array = sized(element, value.getAsLong(), place);
        boolean mayVary = Folding.constant(length).isEmpty() || length.contains(Expr.Expanded.class::isInstance);
        return mayVary && array != CType.UNKNOWN ? new CType.Array(element, value.getAsLong(), length) : array;
    }

    CType sized(CType element, long length, Place place) {
        if (length > Limits.OBJECT_BYTES / Math.max(1, element.size())) {
            lowering.report(Problem.LIMIT, place, "this array", Limits.OBJECT_BYTES + " bytes");
            return CType.UNKNOWN;
        }
        return new CType.Array(element, length);
    }

    private CType function(CType result, FunctionSuffix suffix) {
        Place place = lowering.places.of(suffix);
        if (result.isArray() || result.plain() instanceof CType.Function) {
            return refuse("a function", place, "it cannot return an array or a function");
        }
        List<CType> parameters = suffix.getParameters().stream()
                .map(this::of)
                .map(Types::decayed)
                .toList();
        if (parameters.size() == 1 && parameters.get(0).isVoid() && !suffix.isVariadic()) {
            return new CType.Function(Types.unqualified(result), List.of(), false, true);
        }
        if (parameters.stream().anyMatch(CType::isVoid)) {
            return refuse("a function", place, "no parameter can be void");
        }
        return new CType.Function(Types.unqualified(result), parameters, suffix.isVariadic(), !parameters.isEmpty());
    }

    /** Returns the type if an object can have that type, and otherwise reports why not. */
    CType object(CType type, String what, Place place) {
        lowering.tags.complete(type);
        if (type.isVoid() || type.plain() instanceof CType.Function) {
            return refuse(what, place, "'" + Types.describe(type) + "' holds no value");
        }
        if (type.plain() instanceof CType.Array array && array.isOpen()) {
            return refuse(what, place, "the array needs a length");
        }
        return type;
    }

    CType refuse(String what, Place place, String why) {
        lowering.report(Problem.INVALID_DECLARATION, place, what, why);
        return CType.UNKNOWN;
    }
}

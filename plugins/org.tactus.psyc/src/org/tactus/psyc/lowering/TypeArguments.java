package org.tactus.psyc.lowering;

import java.util.List;
import org.tactus.core.c.CType;
import org.tactus.core.c.Expr;
import org.tactus.core.c.Ilp32;
import org.tactus.core.c.Operator;
import org.tactus.core.c.StandardNames;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.Problem;
import org.tactus.core.host.HostSymbol;
import org.tactus.psyc.model.Call;
import org.tactus.psyc.model.Declarator;
import org.tactus.psyc.model.Expression;
import org.tactus.psyc.model.IndexAccess;
import org.tactus.psyc.model.MemberAccess;
import org.tactus.psyc.model.NameReference;
import org.tactus.psyc.model.PsycPackage;
import org.tactus.psyc.model.TypeArgument;
import org.tactus.psyc.scoping.Declarators;
import org.tactus.psyc.typing.ObjectTyping;
import org.tactus.psyc.typing.Typing;

/** Lowers the types that stand among the arguments of a macro, and {@code offsetof}. */
final class TypeArguments {
    private TypeArguments() {}

    /** Lowers an argument that names a type. Only a macro can take it, and a macro is a name that PsyC does not declare. */
    static Expr lower(Expression argument, CType type, Lowering lowering) {
        Place place = lowering.places.of(argument);
        if (!(argument.eContainer() instanceof Call call
                && call.getCallee() instanceof NameReference callee
                && callee.getTarget().eIsProxy())) {
            return lowering.invalid(Problem.NOT_A_VALUE, place, place.text());
        }
        lowering.tags.complete(type);
        HostSymbol symbol = HostSymbol.ofType(type, place);
        return new Expr.Host(symbol.name(), CType.UNKNOWN, false, symbol, place);
    }

    /** Returns whether a call is {@code offsetof} with a type that PsyC can see. */
    static boolean isOffset(Call call, Lowering lowering) {
        return call.getCallee() instanceof NameReference callee
                && callee.getTarget().eIsProxy()
                && nameOf(callee, lowering).equals("offsetof")
                && call.getArguments().size() == 2
                && (call.getArguments().get(0) instanceof TypeArgument
                        || call.getArguments().get(0) instanceof NameReference name
                                && name.getTarget() instanceof Declarator named
                                && Declarators.isTypedef(named));
    }

    /** Lowers {@code offsetof}, whose second argument names a member and not a variable. */
    static Expr offset(Call call, Place place, Lowering lowering) {
        if (!(lowering.expressions.lower(call.getArguments().get(0)) instanceof Expr.Host type)
                || type.symbol() == null) {
            return Lowering.invalid(place);
        }
        Expr whole = new Expr.Host(type.name(), type.symbol().type(), false, type.symbol(), type.place());
        Expr member = part(whole, call.getArguments().get(1), lowering);
        if (Typing.isBitField(member)) {
            return lowering.invalid(Problem.NO_ADDRESS, member.place(), "it is a bit-field");
        }
        Expr macro = new Expr.Host("offsetof", CType.UNKNOWN, false, lowering.places.of(call.getCallee()));
        Expr use = new Expr.Call(macro, List.of(type, member), CType.UNKNOWN, place);
        Expr meaning = whole.type().size() < 0 ? null : offsetOf(member, lowering);
        if (meaning == null || Lowering.isInvalid(member)) {
            return use;
        }
        return new Expr.Expanded(use, meaning, !Ilp32.changesSize(whole.type()), place);
    }

    private static Expr part(Expr whole, Expression path, Lowering lowering) {
        ObjectTyping objects = new ObjectTyping(lowering);
        Place place = lowering.places.of(path);
        if (path instanceof NameReference name) {
            return objects.member(whole, nameOf(name, lowering), place, place);
        }
        if (path instanceof MemberAccess access && !access.isArrow()) {
            return objects.member(part(whole, access.getOwner(), lowering), access.getMember(), place, place);
        }
        if (path instanceof IndexAccess access) {
            Expr array = part(whole, access.getArray(), lowering);
            return array.type().isPointer()
                    ? lowering.typing.wrongType(array, "an array")
                    : objects.index(array, lowering.expressions.constant(access.getIndex()), place);
        }
        return lowering.invalid(Problem.NO_ADDRESS, place, "it does not name a member");
    }

    /** Returns the offset of a part as an expression, or null if only the C compiler knows the offset. */
    private static Expr offsetOf(Expr part, Lowering lowering) {
        Place place = part.place();
        Expr outer = part.operands().isEmpty()
                ? size(0, place)
                : offsetOf(part.operands().get(0), lowering);
        if (outer == null || part.operands().isEmpty()) {
            return outer;
        }
        Expr inner = null;
        if (part instanceof Expr.Member member && member.field() != null) {
            inner = size(member.field().offset(), place);
        } else if (part instanceof Expr.Index index && index.type().size() >= 0) {
            inner = lowering.typing.binary(Operator.MULTIPLY, size(index.type().size(), place), index.index(), place);
        }
        return inner == null ? null : lowering.typing.binary(Operator.ADD, outer, inner, place);
    }

    private static Expr size(long bytes, Place place) {
        return new Expr.Constant(StandardNames.SIZE_T, bytes, null, place);
    }

    private static String nameOf(NameReference name, Lowering lowering) {
        return lowering.places.nameAt(name, PsycPackage.Literals.NAME_REFERENCE__TARGET, 0);
    }
}

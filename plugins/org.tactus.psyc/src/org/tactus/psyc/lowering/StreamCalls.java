package org.tactus.psyc.lowering;

import java.util.Locale;
import java.util.Set;
import org.tactus.core.c.CType;
import org.tactus.core.c.Expr;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.Problem;
import org.tactus.core.psyc.StreamChannel;
import org.tactus.psyc.model.Call;
import org.tactus.psyc.model.NameReference;
import org.tactus.psyc.model.PsycPackage;
import org.tactus.psyc.model.Stream;

/** Lowers calls of push, pop and available. These names are ordinary unless the first argument is a stream. */
final class StreamCalls {
    private static final Set<String> NAMES = Set.of("push", "pop", "available");

    private StreamCalls() {}

    static boolean isOne(Call call) {
        return call.getCallee() instanceof NameReference
                && !call.getArguments().isEmpty()
                && call.getArguments().get(0) instanceof NameReference first
                && first.getTarget() instanceof Stream
                && !first.getTarget().eIsProxy();
    }

    static Expr lower(Call call, Place place, Lowering lowering) {
        Stream declared = (Stream) ((NameReference) call.getArguments().get(0)).getTarget();
        String name = lowering.places.nameAt(call.getCallee(), PsycPackage.Literals.NAME_REFERENCE__TARGET, 0);
        if (!NAMES.contains(name) || call.getArguments().size() != (name.equals("available") ? 1 : 2)) {
            return lowering.invalid(Problem.STREAM_USE, place, declared.getName());
        }
        Expr.StreamOperation operation = Expr.StreamOperation.valueOf(name.toUpperCase(Locale.ROOT));
        StreamChannel stream = lowering.channels.of(declared);
        boolean pushes = operation == Expr.StreamOperation.PUSH;
        lowering.channelRules.checkStreamAccess(stream, pushes, place);
        Expr argument = null;
        if (operation != Expr.StreamOperation.AVAILABLE) {
            CType wanted = pushes ? stream.type() : new CType.Pointer(stream.type());
            argument = lowering.typing.assigned(
                    lowering.expressions.lower(call.getArguments().get(1)), wanted);
        }
        return new Expr.StreamCall(operation, stream.name(), stream.type(), argument, place);
    }
}

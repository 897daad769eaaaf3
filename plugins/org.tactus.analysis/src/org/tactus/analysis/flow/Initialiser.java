package org.tactus.analysis.flow;

import org.tactus.core.c.CType;
import org.tactus.core.c.Expr;
import org.tactus.core.c.Initial;
import org.tactus.core.c.StructType;
import org.tactus.core.diagnostics.Place;

/** Gives an object its initial value. */
final class Initialiser {
    private final Evaluator evaluator;
    private final Memory memory;

    Initialiser(Evaluator evaluator) {
        this.evaluator = evaluator;
        memory = evaluator.memory;
    }

    void initialise(State state, Region region, CType type, Initial value, Place place) {
        if (!(value instanceof Initial.Value)) {
            memory.store(state, Evaluator.addressOf(region), type, -1, Value.ZERO, place);
        }
        fill(state, Evaluator.addressOf(region), type, -1, value, place);
    }

    private void fill(State state, Value pointer, CType type, int width, Initial initial, Place place) {
        if (initial instanceof Initial.Value whole) {
            memory.store(state, pointer, type, width, evaluator.evaluate(whole.value(), state), place);
            return;
        }
        for (Initial.Part part : ((Initial.Parts) initial).parts()) {
            if (part.index() >= 0 && type.size() >= 0 && type.plain() instanceof StructType struct) {
                StructType.Field field = struct.fields().get((int) part.index());
                fill(
                        state,
                        Memory.moved(pointer, Shape.startOf(field)),
                        field.type(),
                        field.width(),
                        part.value(),
                        place);
            } else if (part.index() >= 0 && type.plain() instanceof CType.Array array) {
                fill(
                        state,
                        Memory.moved(pointer, part.index() * Shape.bitsOf(array.element())),
                        array.element(),
                        -1,
                        part.value(),
                        place);
            } else {
                for (Expr expression : part.value().expressions()) {
                    Value piece = Value.of(evaluator.evaluate(expression, state).flow());
                    memory.storeBits(state, Memory.moved(pointer, 1), Shape.bitsOf(type) - 2, piece, place);
                }
            }
        }
    }
}

package org.tactus.sim.c.bytecode;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * The instructions of a procedure. HotSpot never optimises a method of over 8000 bytes, so a long procedure is cut into
 * pieces. The pieces share their registers through an array, and each is loaded when it is first reached.
 *
 * @param lasting the number of lasting registers, which come before the temporary ones
 */
record Listing(String name, List<Instruction> instructions, int parameters, int lasting, int registers) {
    private static final int WHOLE_BYTES = 7000;
    /** An instruction of a piece may take over twice its estimate, with its array accesses, its entry and its exit. */
    private static final int PIECE_BYTES = 2500;
    /** With more registers than this, the JVM needs wide instructions, and a deep recursion needs much stack. */
    private static final int WHOLE_REGISTERS = 125;

    int indexOf(Operand.Register register) {
        return register.number() + (register.temporary() ? lasting : 0);
    }

    Procedure load() {
        long bytes = instructions.stream().mapToLong(Instruction::bytes).sum();
        if (bytes <= WHOLE_BYTES && registers <= WHOLE_REGISTERS) {
            return new Emitter(this, 0, instructions.size(), null).load();
        }
        return inPieces();
    }

    private Procedure inPieces() {
        List<Integer> starts = new ArrayList<>(List.of(0));
        int[] pieceAt = new int[instructions.size()];
        int bytes = 0;
        for (int i = 0; i < pieceAt.length; i++) {
            if (bytes > PIECE_BYTES) {
                starts.add(i);
                bytes = 0;
            }
            bytes += instructions.get(i).bytes();
            pieceAt[i] = starts.size() - 1;
        }
        BitSet entries = new BitSet();
        starts.forEach(entries::set);
        for (int i = 0; i < pieceAt.length; i++) {
            if (instructions.get(i) instanceof Instruction.Jump jump && pieceAt[jump.target().position] != pieceAt[i]) {
                entries.set(jump.target().position);
            }
        }
        Procedure[] pieces = new Procedure[starts.size()];
        starts.add(pieceAt.length);
        return arguments -> {
            // The slot after the registers holds the position of the next instruction, or -1 after a return.
            long[] state = Arrays.copyOf(arguments, registers + 1);
            while (true) {
                int piece = pieceAt[(int) state[registers]];
                if (pieces[piece] == null) {
                    pieces[piece] = new Emitter(this, starts.get(piece), starts.get(piece + 1), entries).load();
                }
                long result = pieces[piece].run(state);
                if (state[registers] < 0) {
                    return result;
                }
            }
        };
    }
}

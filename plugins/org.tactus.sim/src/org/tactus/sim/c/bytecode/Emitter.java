package org.tactus.sim.c.bytecode;

import java.lang.invoke.MethodHandles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * Writes some instructions as a hidden class. Each function that they apply is held in a static final field, so the JIT
 * compiler takes the function and all that it has captured as constants, and inlines it.
 */
final class Emitter {
    private static final String LOOKUP = "Ljava/lang/invoke/MethodHandles$Lookup;";
    private static final int VALUES = 1;

    private final Listing listing;
    private final int from;
    private final int to;
    private final BitSet entries;
    private final String name;
    private final ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    private final List<Instruction.Apply> applied = new ArrayList<>();
    private final Map<Integer, Label> labels = new TreeMap<>();
    private MethodVisitor code;

    /** Prepares to write a piece that may be entered at some positions, or the whole listing if those are null. */
    Emitter(Listing listing, int from, int to, BitSet entries) {
        this.listing = listing;
        this.from = from;
        this.to = to;
        this.entries = entries;
        // The name shows in profiles.
        String word = listing.name().replaceAll("\\W", "_");
        this.name = Type.getInternalName(Procedure.class) + "_" + word.substring(0, Math.min(word.length(), 60));
    }

    Procedure load() {
        String[] interfaces = {Type.getInternalName(Procedure.class)};
        writer.visit(Opcodes.V17, Opcodes.ACC_FINAL | Opcodes.ACC_SUPER, name, null, "java/lang/Object", interfaces);
        method(Opcodes.ACC_PUBLIC, "<init>", "()V", () -> {
            code.visitVarInsn(Opcodes.ALOAD, 0);
            code.visitMethodInsn(Opcodes.INVOKESPECIAL, "java/lang/Object", "<init>", "()V", false);
            code.visitInsn(Opcodes.RETURN);
        });
        method(Opcodes.ACC_PUBLIC, "run", "([J)J", this::run);
        method(Opcodes.ACC_STATIC, "<clinit>", "()V", this::fields);
        Object[] functions = applied.stream().map(Instruction.Apply::function).toArray();
        try {
            return (Procedure) MethodHandles.lookup()
                    .defineHiddenClassWithClassData(writer.toByteArray(), functions, true)
                    .lookupClass()
                    .getConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    private void method(int access, String method, String descriptor, Runnable body) {
        code = writer.visitMethod(access, method, descriptor, null, null);
        code.visitCode();
        body.run();
        code.visitMaxs(0, 0);
        code.visitEnd();
    }

    private void fields() {
        String handles = Type.getInternalName(MethodHandles.class);
        code.visitMethodInsn(Opcodes.INVOKESTATIC, handles, "lookup", "()" + LOOKUP, false);
        code.visitLdcInsn("_");
        code.visitLdcInsn(Type.getType(Object[].class));
        String classData = "(" + LOOKUP + "Ljava/lang/String;Ljava/lang/Class;)Ljava/lang/Object;";
        code.visitMethodInsn(Opcodes.INVOKESTATIC, handles, "classData", classData, false);
        code.visitTypeInsn(Opcodes.CHECKCAST, Type.getInternalName(Object[].class));
        for (int i = 0; i < applied.size(); i++) {
            Type type = Type.getType(applied.get(i).shape().type);
            writer.visitField(Opcodes.ACC_STATIC | Opcodes.ACC_FINAL, "f" + i, type.getDescriptor(), null, null);
            code.visitInsn(Opcodes.DUP);
            code.visitLdcInsn(i);
            code.visitInsn(Opcodes.AALOAD);
            code.visitTypeInsn(Opcodes.CHECKCAST, type.getInternalName());
            code.visitFieldInsn(Opcodes.PUTSTATIC, name, "f" + i, type.getDescriptor());
        }
        code.visitInsn(Opcodes.RETURN);
    }

    private void run() {
        if (entries == null) {
            enterWhole();
        } else {
            enterPiece();
        }
        for (int i = from; i < to; i++) {
            if (listing.instructions().get(i) instanceof Instruction.Jump jump) {
                labelAt(jump.target().position);
            }
        }
        for (int i = from; i < to; i++) {
            if (labels.containsKey(i)) {
                code.visitLabel(labels.get(i));
                sameFrame();
            }
            write(listing.instructions().get(i));
        }
        exit(to, Operand.ZERO);
        labels.forEach((position, label) -> {
            if (position < from || position >= to) {
                code.visitLabel(label);
                sameFrame();
                exit(position, Operand.ZERO);
            }
        });
    }

    private void enterWhole() {
        for (int i = 0; i < listing.registers(); i++) {
            if (i < listing.parameters()) {
                slot(i);
            }
            code.visitInsn(i < listing.parameters() ? Opcodes.LALOAD : Opcodes.LCONST_0);
            code.visitVarInsn(Opcodes.LSTORE, local(i));
        }
        Object[] locals = new Object[listing.registers() + 2];
        Arrays.fill(locals, Opcodes.LONG);
        locals[0] = name;
        locals[VALUES] = "[J";
        code.visitFrame(Opcodes.F_FULL, locals.length, locals, 0, null);
    }

    private void enterPiece() {
        int[] positions = IntStream.range(from, to).filter(entries::get).toArray();
        slot(listing.registers());
        code.visitInsn(Opcodes.LALOAD);
        code.visitInsn(Opcodes.L2I);
        Label[] targets = Arrays.stream(positions).mapToObj(this::labelAt).toArray(Label[]::new);
        code.visitLookupSwitchInsn(labelAt(from), positions, targets);
    }

    private Label labelAt(int position) {
        return labels.computeIfAbsent(position, key -> new Label());
    }

    private void sameFrame() {
        code.visitFrame(Opcodes.F_SAME, 0, null, 0, null);
    }

    private void write(Instruction instruction) {
        if (instruction instanceof Instruction.Apply apply) {
            store(apply.result(), () -> apply(apply));
        } else if (instruction instanceof Instruction.Move move) {
            store(move.result(), () -> push(move.value()));
        } else if (instruction instanceof Instruction.Return leave) {
            exit(-1, leave.value());
            sameFrame();
        } else if (instruction instanceof Instruction.Jump jump) {
            jump(jump);
        }
    }

    private void jump(Instruction.Jump jump) {
        Label target = labelAt(jump.target().position);
        if (jump.condition() instanceof Operand.Constant) {
            code.visitJumpInsn(Opcodes.GOTO, target);
            sameFrame();
            return;
        }
        push(jump.condition());
        code.visitInsn(Opcodes.LCONST_0);
        code.visitInsn(Opcodes.LCMP);
        code.visitJumpInsn(jump.wanted() ? Opcodes.IFNE : Opcodes.IFEQ, target);
    }

    private void apply(Instruction.Apply apply) {
        Instruction.Shape shape = apply.shape();
        code.visitFieldInsn(Opcodes.GETSTATIC, name, "f" + applied.size(), Type.getDescriptor(shape.type));
        applied.add(apply);
        if (shape == Instruction.Shape.PROCEDURE) {
            code.visitLdcInsn(apply.operands().size());
            code.visitIntInsn(Opcodes.NEWARRAY, Opcodes.T_LONG);
            for (int i = 0; i < apply.operands().size(); i++) {
                code.visitInsn(Opcodes.DUP);
                code.visitIntInsn(Opcodes.SIPUSH, i);
                push(apply.operands().get(i));
                code.visitInsn(Opcodes.LASTORE);
            }
        } else {
            apply.operands().forEach(this::push);
        }
        code.visitMethodInsn(
                Opcodes.INVOKEINTERFACE, Type.getInternalName(shape.type), shape.method, shape.descriptor, true);
    }

    private void exit(int next, Operand result) {
        if (entries != null) {
            slot(listing.registers());
            push(new Operand.Constant(next));
            code.visitInsn(Opcodes.LASTORE);
        }
        push(result);
        code.visitInsn(Opcodes.LRETURN);
    }

    private void push(Operand operand) {
        if (operand instanceof Operand.Constant constant) {
            code.visitLdcInsn(constant.value());
        } else if (entries == null) {
            code.visitVarInsn(Opcodes.LLOAD, local(listing.indexOf((Operand.Register) operand)));
        } else {
            slot(listing.indexOf((Operand.Register) operand));
            code.visitInsn(Opcodes.LALOAD);
        }
    }

    private void store(Operand.Register register, Runnable value) {
        if (entries == null) {
            value.run();
            code.visitVarInsn(Opcodes.LSTORE, local(listing.indexOf(register)));
        } else {
            slot(listing.indexOf(register));
            value.run();
            code.visitInsn(Opcodes.LASTORE);
        }
    }

    /** Pushes the method's array and an index into it. */
    private void slot(int index) {
        code.visitVarInsn(Opcodes.ALOAD, VALUES);
        code.visitLdcInsn(index);
    }

    private static int local(int register) {
        return VALUES + 1 + 2 * register;
    }
}

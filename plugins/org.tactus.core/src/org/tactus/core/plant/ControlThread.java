package org.tactus.core.plant;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.system.RealExpr;
import org.tactus.core.system.Script;

/**
 * A thread of control software. Each crossing or date that the thread waits for starts a new run of its code.
 *
 * @param crossing the crossing that starts a run, or null when dates start the runs
 * @param period the time between two starts, or 0 when the thread starts at only one date
 * @param slots the thread's states, which all runs share, and from {@code firstLocal} on the locals of each run
 * @param rivals the indices of the threads that must not be under way when a run of this thread begins
 */
public record ControlThread(
        int index,
        String name,
        Cpu node,
        int priority,
        CoSimulationModel.Watch crossing,
        long start,
        long period,
        List<Script.Slot> slots,
        int firstLocal,
        List<Instruction> code,
        Set<Integer> rivals,
        Place place) {
    /** How a node chooses among its threads. */
    public enum Policy {
        PRIORITY,
        FIFO,
        ROUND_ROBIN;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** A node. Its speed is in cycles per second, and is null if the system gives no speed. */
    public record Cpu(
            int index, String name, BigDecimal speed, Policy policy, long switchTime, long quantum, Place place) {}

    /** What an instruction does with its value. */
    public enum Operation {
        /** Stores the value in the slot whose index is the operand. */
        SET,
        /** Writes the value to the actuator whose index is the operand. The write is committed later. */
        WRITE,
        /** Continues at the instruction whose index is the operand, if the value is 0. */
        JUMP_UNLESS,
        /** Takes as many nanoseconds as the operand says. */
        DURATION,
        CYCLES
    }

    /**
     * An instruction. The latched inputs of its value are the plants' variables, and {@code reads} lists the variables
     * that the value reads.
     */
    public record Instruction(
            Operation operation, long operand, RealExpr value, List<Dynamics.Signal> reads, Place place) {}
}

package org.tactus.sim.c;

import java.util.function.Consumer;
import java.util.function.Supplier;
import org.tactus.core.diagnostics.Diagnostic;
import org.tactus.core.diagnostics.Limits;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.host.HostProgram;

/** The state of the C code of one simulation. Between two actions, all values of the program are in the memory. */
public final class Machine {
    public final Faults faults;
    public final Memory memory;

    final HostProgram program;
    final Meter meter;
    /** The operations of host C. */
    final Operations operations;

    final Library library;
    final Linker linker;
    final Calls calls;
    final Footprints footprints;
    final Unknowns unknowns;

    public Machine(HostProgram program, Consumer<Diagnostic> warnings, HostListener listener, Wording wording) {
        this.program = program;
        faults = new Faults(warnings, wording);
        memory = new Memory(faults);
        meter = new Meter(faults, listener);
        operations = new Operations(memory, faults, false);
        library = new Library(this, listener);
        linker = new Linker(this);
        calls = new Calls(this);
        footprints = new Footprints(this);
        unknowns = new Unknowns(this);
    }

    /** Returns whether Tactus has read any C file, whose objects a function without a definition could change. */
    boolean hasFiles() {
        return !program.externals().isEmpty();
    }

    /** Returns whether the code compiled so far refers to a function or an object of host C that can run. */
    public boolean usesHostCode() {
        return linker.isInUse();
    }

    /** Starts an action. */
    public void enter(String agent, long date) {
        faults.enter(Faults.Runner.AGENT, agent, date);
        meter.restart();
    }

    /** Gives the client a chance to cancel a long action. */
    public void poll() {
        meter.poll();
    }

    /** Runs compiled code, and turns whatever stops it into a diagnostic. The place serves if there is no better. */
    public <T> T run(Supplier<T> work, Place place) {
        try {
            return work.get();
        } catch (Unavailable lack) {
            throw faults.needsHost(lack);
        } catch (StackOverflowError e) {
            // Calls with many variables fill Java's stack before they reach the limit on their depth.
            throw calls.overflow(faults.calls.innermostSite(place));
        } catch (OutOfMemoryError e) {
            memory.dropHeap();
            long most = Math.min(Limits.SIMULATED_BYTES, Runtime.getRuntime().maxMemory());
            throw faults.limit(faults.calls.innermostSite(place), "the simulated memory", most + " bytes");
        }
    }

    /** Forgets the calls that were under way when an agent gave up on them. */
    void unwind() {
        faults.calls.clear();
        memory.releaseFrames(0);
        memory.order.reset();
    }
}

package org.tactus.run;

import java.math.BigInteger;
import java.util.List;
import java.util.function.Consumer;
import org.tactus.core.diagnostics.Diagnostic;
import org.tactus.core.program.Application;
import org.tactus.core.program.CheckedProgram;
import org.tactus.core.program.SystemModel;
import org.tactus.core.psyc.Stimuli;
import org.tactus.core.psyc.Stimulus;
import org.tactus.core.time.Dates;
import org.tactus.core.time.PhysicalTime;
import org.tactus.core.trace.InputTable;
import org.tactus.sim.c.HostListener;
import org.tactus.sim.c.Wording;
import org.tactus.sim.psyc.PsycListener;
import org.tactus.sim.psyc.PsycTrace;
import org.tactus.sim.psyc.PsycWaveforms;
import org.tactus.sim.psyc.Simulation;

/**
 * A PsyC application with its stimuli.
 *
 * @param end the end date, in ticks of the first source
 * @param countsSeconds whether the trace belongs to a system, whose dates are seconds and not ticks
 */
public record PsycExperiment(Application application, List<Stimulus> stimuli, long end, boolean countsSeconds)
        implements Experiment {
    /**
     * Creates the experiment. Throws a diagnostic for wrong inputs, and an {@link IllegalArgumentException} for a wrong
     * end date.
     */
    public static PsycExperiment of(CheckedProgram program, List<InputTable.Row> rows, String until) {
        boolean isSystem = program instanceof SystemModel;
        Application application =
                program.psycApplication().orElseThrow(() -> new UsageException("nothing runs in this system"));
        long end = Dates.parse(isSystem ? PhysicalTime.ofSystemDate(until) : until, application.firstSource(), true);
        List<Stimulus> stimuli = Stimuli.of(isSystem ? InputTable.inSeconds(rows) : rows, application);
        return new PsycExperiment(application, stimuli, end, isSystem);
    }

    public PsycExperiment until(long ticks) {
        return new PsycExperiment(application, stimuli, ticks, countsSeconds);
    }

    /** Returns an unsigned count of ticks as a date of the trace. */
    public String spell(long ticks) {
        String count = Long.toUnsignedString(ticks);
        return countsSeconds
                ? PhysicalTime.seconds(new BigInteger(count)
                        .multiply(BigInteger.valueOf(application.firstSource().tickNanoseconds())))
                : count;
    }

    /** Simulates, and gives each event to a listener. A run-time error throws a diagnostic. */
    public void simulate(PsycListener listener, Consumer<Diagnostic> warnings) {
        new Simulation(application, stimuli, warnings, listener, wording()).runUntil(end, listener);
    }

    private Wording wording() {
        return countsSeconds && application.firstSource() != null
                ? Wording.ofSystem(application.firstSource().tickNanoseconds(), true)
                : Wording.TICKS;
    }

    @Override
    public Simulator load(Consumer<Diagnostic> warnings, HostListener host) {
        Simulation simulation = new Simulation(application, stimuli, warnings, host, wording());
        return (trace, waveforms) -> {
            if (waveforms == null) {
                simulation.runUntil(end, new PsycTrace(trace, this::spell));
                return;
            }
            PsycWaveforms vcd = new PsycWaveforms(application, waveforms);
            simulation.runUntil(end, new PsycTrace(trace, this::spell).and(vcd));
            vcd.finish(end);
        };
    }

    @Override
    public String plainInputs() {
        StringBuilder table = new StringBuilder("date,signal,value\n");
        for (Stimulus stimulus : stimuli) {
            table.append(stimulus.date()).append(',');
            if (stimulus instanceof Stimulus.Publish input) {
                table.append(input.part().path())
                        .append(',')
                        .append(input.text())
                        .append('\n');
            } else if (stimulus instanceof Stimulus.Tick tick) {
                table.append(tick.source().name()).append(",\n");
            }
        }
        return table.toString();
    }

    @Override
    public List<String> portOptions(int actionTimeout) {
        return List.of("--until", Long.toString(end), "--action-timeout", Integer.toString(actionTimeout));
    }
}

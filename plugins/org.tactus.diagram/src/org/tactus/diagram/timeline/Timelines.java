package org.tactus.diagram.timeline;

import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.LongFunction;
import java.util.stream.Collectors;
import org.tactus.argos.model.ArgosFile;
import org.tactus.argos.model.Program;
import org.tactus.argos.model.Signal;
import org.tactus.core.argos.Reactor;
import org.tactus.core.argos.Scenario;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.psyc.Application;
import org.tactus.core.psyc.Stimuli;
import org.tactus.core.psyc.Stimulus;
import org.tactus.core.time.Dates;
import org.tactus.core.trace.InputTable;
import org.tactus.ide.Checked;
import org.tactus.xtext.Places;

/** The one way from a checked program and its inputs to a timeline. */
public final class Timelines {
    private Timelines() {}

    /**
     * Throws a diagnostic for wrong inputs.
     *
     * @param until null or blank for a default
     * @param compiled null to simulate; otherwise it runs the compiled C of a PsyC application until a date, and gives its trace
     * @throws IllegalArgumentException when the end is no date, with a message for the user
     */
    public static Timeline of(
            Checked checked,
            List<InputTable.Row> rows,
            String until,
            LongFunction<String> compiled,
            BooleanSupplier cancelled) {
        boolean byDefault = until == null || until.isBlank();
        Places places = checked.view().orElseThrow().places();
        if (checked.program().orElseThrow() instanceof Reactor reactor) {
            Scenario scenario = Scenario.of(reactor, rows, byDefault ? ArgosTimeline.defaultEnd(reactor, rows) : until);
            List<Program> programs = ((ArgosFile) places.roots().get(0)).getPrograms();
            Map<String, Place> signals = programs.get(programs.size() - 1).getPorts().stream()
                    .flatMap(ports -> ports.getSignals().stream())
                    .collect(Collectors.toMap(Signal::getName, places::ofName));
            return ArgosTimeline.simulate(reactor, scenario, signals::get, cancelled);
        }
        Application application = (Application) checked.program().orElseThrow();
        List<Stimulus> stimuli = Stimuli.of(rows, application);
        long end = byDefault
                ? PsycTimeline.defaultEnd(application, stimuli)
                : Dates.parse(until, application.firstSource(), true);
        PsycTimeline recorder = new PsycTimeline(application, stimuli, checked.subject(), cancelled);
        return compiled == null ? recorder.simulate(stimuli, end) : recorder.replay(compiled.apply(end), end);
    }
}

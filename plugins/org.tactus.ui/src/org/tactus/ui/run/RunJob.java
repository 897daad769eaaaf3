package org.tactus.ui.run;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.preference.JFacePreferences;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.console.ConsolePlugin;
import org.eclipse.ui.console.IConsole;
import org.eclipse.ui.console.IConsoleManager;
import org.eclipse.ui.console.IOConsole;
import org.eclipse.ui.console.IOConsoleOutputStream;
import org.tactus.run.StoppableStream;
import org.tactus.ui.Icons;

/** Runs a simulation, a compiled program or an analysis in the background, and prints to the Console view. */
final class RunJob extends Job {
    static final String CONSOLE = "org.tactus.ui.console";

    private static final int CHARACTERS_KEPT = 2_000_000;

    private final RunRequest request;
    private TraceConsole console;

    RunJob(String title, RunRequest request) {
        super(title);
        this.request = request;
    }

    /** Starts this run in a new console, which replaces the console of the previous run and so cancels that run. */
    void start() {
        IConsoleManager consoles = ConsolePlugin.getDefault().getConsoleManager();
        consoles.removeConsoles(Arrays.stream(consoles.getConsoles())
                .filter(TraceConsole.class::isInstance)
                .toArray(IConsole[]::new));
        console = new TraceConsole();
        consoles.addConsoles(new IConsole[] {console});
        consoles.showConsoleView(console);
        schedule();
    }

    @Override
    public boolean belongsTo(Object family) {
        return CONSOLE.equals(family);
    }

    @Override
    protected IStatus run(IProgressMonitor monitor) {
        try (IOConsoleOutputStream out = console.newOutputStream();
                IOConsoleOutputStream err = console.newOutputStream()) {
            PlatformUI.getWorkbench()
                    .getDisplay()
                    .syncExec(
                            () -> err.setColor(JFaceResources.getColorRegistry().get(JFacePreferences.ERROR_COLOR)));
            boolean hasSucceeded = new ConsoleOutput(
                            new StoppableStream(out, monitor::isCanceled),
                            new StoppableStream(err, monitor::isCanceled))
                    .show(request, monitor::isCanceled);
            console.finish(monitor.isCanceled() ? "stopped" : hasSucceeded ? "done" : "failed");
            return Status.OK_STATUS;
        } catch (IOException | IllegalStateException e) {
            // The console was closed.
            return Status.CANCEL_STATUS;
        }
    }

    private final class TraceConsole extends IOConsole {
        TraceConsole() {
            super(RunJob.this.getName(), CONSOLE, Icons.descriptor("simulate"), StandardCharsets.UTF_8, true);
            setWaterMarks(CHARACTERS_KEPT / 2, CHARACTERS_KEPT);
            addPatternMatchListener(new PlaceLinks(this));
        }

        void finish(String outcome) {
            PlatformUI.getWorkbench()
                    .getDisplay()
                    .asyncExec(() -> setName(RunJob.this.getName() + " (" + outcome + ")"));
        }

        @Override
        protected void dispose() {
            cancel();
            super.dispose();
        }
    }
}

package org.tactus.ui.run;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.jobs.Job;

/** Stops the simulation or the program that prints to the console. */
public final class StopHandler extends AbstractHandler {
    @Override
    public Object execute(ExecutionEvent event) {
        Job.getJobManager().cancel(RunJob.CONSOLE);
        return null;
    }
}

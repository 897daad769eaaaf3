/**
 * Runs checked programs, in the simulator or as compiled C, and prints the results of analyses. The command line, the
 * workbench and the timelines share this package. Read {@link Experiment} first, and then {@link CompiledRun}.
 */
package org.tactus.run;

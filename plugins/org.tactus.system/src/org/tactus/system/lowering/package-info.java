/**
 * Checks the EMF model of a system, and lowers it to the intermediate form. {@link DeploymentLowering} handles the
 * agents, {@link TaskLowering} the tasks, and {@link CoSimulationLowering} the plants and their surroundings. Read
 * {@link Lowering} first: it holds the helpers that all three share.
 */
package org.tactus.system.lowering;

/**
 * The part of the C library that the simulator provides. {@link org.tactus.sim.c.library.CLibrary} finds a function by
 * its name. A function reaches the simulated program only through {@link org.tactus.sim.c.library.Caller}, so the
 * user's C has no access to files, processes or real addresses.
 */
package org.tactus.sim.c.library;

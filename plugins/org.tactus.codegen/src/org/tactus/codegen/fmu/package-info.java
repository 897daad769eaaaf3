/**
 * The target {@code fmu}, which packs a PsyC application or an Argos program as an FMU for FMI 2.0 Co-Simulation. The
 * FMU holds a compiled binary, and sources that compile without options. Read {@link FmuBackEnd} first: it calls
 * {@code FmuGenerator} for the texts, and {@link FmuArchive} to compile and pack them.
 */
package org.tactus.codegen.fmu;

/**
 * The target {@code cortex-m}, which adds a bare-metal port for ARMv7-M to the C of a PsyC application. The folder
 * {@code runtime} holds the port and a board for QEMU. Read {@link CortexBackEnd} first.
 */
package org.tactus.codegen.cortexm;

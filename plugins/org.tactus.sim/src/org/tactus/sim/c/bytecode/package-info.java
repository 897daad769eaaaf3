/**
 * Turns a list of simple instructions into JVM code. The instructions only move values between registers, jump, and
 * apply Java functions, so this package knows nothing of C. Read {@link org.tactus.sim.c.bytecode.Assembler} first.
 */
package org.tactus.sim.c.bytecode;

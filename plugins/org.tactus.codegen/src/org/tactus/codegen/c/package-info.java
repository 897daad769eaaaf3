/**
 * The target {@code c}, which generates C for PsyC applications and Argos programs. The printers are Xtend templates,
 * and the folder {@code runtime} holds the C files that every project gets. The real-time ports and the FMU build on
 * this C. Read {@link CBackEnd} first, and then {@code CGenerator}.
 */
package org.tactus.codegen.c;

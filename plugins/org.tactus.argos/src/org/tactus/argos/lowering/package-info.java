/**
 * Checks the EMF model of an Argos file, and lowers its programs to circuits of Boolean equations. {@link
 * StructureRules} checks the form of the programs, and {@link CircuitLowering} writes the equations. Read {@link
 * ProgramLowering} first.
 */
package org.tactus.argos.lowering;

/**
 * The intermediate form of Argos: Boolean equations over one register per automaton. The package also holds a program's
 * timing model, its flat Mealy machine and the inputs of a run. Read {@link Circuit} first.
 */
package org.tactus.core.argos;

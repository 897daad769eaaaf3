/**
 * Translates TARGOS, the older text format of Argos, to Argos text. {@link TargosParser} builds a {@link Targos} tree,
 * and {@link TargosRules} checks the tree. Read {@link TargosImport} first.
 */
package org.tactus.argos.targos;

/**
 * The parts of the editor services that all three languages share: formatting, folding, completion, outlines and text
 * edits. Each language supplies its own {@link ProgramView}, {@link Layout} and {@link Proposals}. Read
 * {@link ProgramView} first.
 */
package org.tactus.xtext.ide;

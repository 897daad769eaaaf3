/**
 * Checks a project's programs and generates their output whenever Eclipse builds the project. Read
 * {@link TactusBuilder} first. It rebuilds only the programs that a change affects, and shows their diagnostics as
 * markers.
 */
package org.tactus.ui.builder;

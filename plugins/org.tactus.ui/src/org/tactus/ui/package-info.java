/**
 * Holds the helpers that all parts of the Eclipse workbench share. Read {@link Resources} first, which converts between
 * the compiler's paths and the workspace's files. The subpackages hold the builder, the editor, the views, the run
 * commands and the wizards.
 */
package org.tactus.ui;

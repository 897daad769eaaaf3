/**
 * The editor services that the workbench and the language server share, such as completion, highlighting and renaming.
 * The services work on checked programs, and need no user interface. Read {@link Workspace} first, and then
 * {@link Snapshot}.
 */
package org.tactus.ide;

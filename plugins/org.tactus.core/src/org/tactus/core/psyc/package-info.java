/**
 * The intermediate form of the parts of a PsyC application: agents, statements and channels. {@link Stimuli} checks an
 * inputs file against an application. Read {@link Agent} first, and then {@link Stmt}.
 */
package org.tactus.core.psyc;

/**
 * The intermediate form of the user's C code. A {@link org.tactus.core.host.HostProgram} is the result of linking the C
 * files, and gives the {@link org.tactus.core.host.Definition} of each name. Function bodies use the same expressions
 * and statements as agents, so C has one semantics in Tactus.
 */
package org.tactus.core.host;

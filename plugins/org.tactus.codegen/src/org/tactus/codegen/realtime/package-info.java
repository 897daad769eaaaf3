/**
 * The files that the POSIX and Cortex-M ports share: the names of the actions, the journal and the default hooks. This
 * package is not a target itself. Read {@code PortTables} first.
 */
package org.tactus.codegen.realtime;

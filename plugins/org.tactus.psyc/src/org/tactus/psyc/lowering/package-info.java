/**
 * Checks the EMF models of a PsyC application, and lowers them to the typed intermediate form. There is one class for
 * each kind of construct, and {@link Lowering} holds their shared state. Read {@link ApplicationLowering} first.
 */
package org.tactus.psyc.lowering;

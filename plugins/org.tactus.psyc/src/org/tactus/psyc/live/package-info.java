/** Loads and prints PsyC models for the clients of EMF. The editors and the command line do not use this package. */
package org.tactus.psyc.live;

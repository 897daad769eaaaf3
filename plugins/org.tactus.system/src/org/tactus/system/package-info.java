/**
 * The system language of {@code .tsys} files: its grammar, its Xtext setup and its front end. The grammar is {@code
 * Tsys.xtext}, and {@link Imports} gives access to the imported PsyC and Argos programs. Read {@link TsysFrontEnd}
 * first.
 */
package org.tactus.system;

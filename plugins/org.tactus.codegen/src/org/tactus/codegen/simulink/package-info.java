/**
 * The target {@code simulink}, which generates a Simulink S-function from an Argos program. Read
 * {@code SimulinkGenerator} first.
 */
package org.tactus.codegen.simulink;

/**
 * Reports Argos's diagnostics through the validation of Xtext and EMF. The rules themselves are in {@code
 * org.tactus.argos.lowering}. Read {@link ArgosValidator} first.
 */
package org.tactus.argos.validation;

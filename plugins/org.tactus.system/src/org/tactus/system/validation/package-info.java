/**
 * Reports the diagnostics of a system through the validation of Xtext and EMF. The rules themselves are in {@code
 * org.tactus.system.lowering}. Read {@link TsysValidator} first.
 */
package org.tactus.system.validation;

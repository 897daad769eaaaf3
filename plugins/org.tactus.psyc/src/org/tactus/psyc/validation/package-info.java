/** Validates live PsyC models for EMF and Xtext. The rules are those of the lowering, so that no rule stands twice. */
package org.tactus.psyc.validation;

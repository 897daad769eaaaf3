/**
 * The target {@code esterel}, which translates a PsyC application to Esterel v5 as in section 6 of Inria's report
 * RR-9506. A construct that Esterel cannot express is refused with a diagnostic. Read {@code EsterelGenerator} first,
 * and then {@link AgentTranslation}.
 */
package org.tactus.codegen.esterel;

/**
 * The intermediate forms of whole programs, one for each language. The front ends produce these forms, and the
 * simulator, the analyses and the generators read them. Read {@link CheckedProgram} first.
 */
package org.tactus.core.program;

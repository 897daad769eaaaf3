/**
 * The types, expressions and arithmetic of C, as PsyC uses them. The checker, the simulator and the generators share
 * these classes, so that they agree on every value. Read {@link CType} first, and then {@link Expr}.
 */
package org.tactus.core.c;

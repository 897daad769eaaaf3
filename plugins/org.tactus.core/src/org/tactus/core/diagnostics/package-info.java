/**
 * Errors and warnings, their places in the source text, and the limits on the size of input. Every other part of Tactus
 * reports problems through these classes. Read {@link Problem} first, which is the catalogue of all messages, and then
 * {@link Diagnostic}.
 */
package org.tactus.core.diagnostics;

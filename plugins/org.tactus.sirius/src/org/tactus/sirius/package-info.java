/**
 * Lets Sirius's diagram editors show and edit PsyC and Argos programs. The text is the only source: each tool edits the
 * text, and the model that Sirius sees is then derived from the new text. Read {@link TextResource} first, then
 * {@link Projection}, which derives the model, and {@link Tools}, which applies the edits. The viewpoints in
 * tactus.odesign call {@link Services}.
 */
package org.tactus.sirius;

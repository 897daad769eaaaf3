/**
 * Lays a graph out, which gives every box, arrow and label a position in a {@link Scene}. Read {@link Arrangement}
 * first. It works from the innermost boxes outwards, and leaves boxes with arrows between them to the Eclipse Layout
 * Kernel (ELK).
 */
package org.tactus.diagram.scene;

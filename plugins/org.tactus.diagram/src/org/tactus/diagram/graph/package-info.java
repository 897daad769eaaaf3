/**
 * Builds the graphs that the diagrams show, as nested boxes and arrows without positions. Read {@link Vertex} first,
 * the type from which every graph is made. Each class whose name ends in Graph or Graphs builds the diagrams of one
 * subject.
 */
package org.tactus.diagram.graph;

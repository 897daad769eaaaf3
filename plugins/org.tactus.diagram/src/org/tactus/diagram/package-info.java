/**
 * Turns checked programs into pictures, without depending on a user interface. A diagram passes from a graph of
 * vertices, through a laid-out scene, to a pen that draws on a screen or writes SVG. Read {@link Graphs} first, which
 * builds the graph for each {@link Kind} of diagram.
 */
package org.tactus.diagram;

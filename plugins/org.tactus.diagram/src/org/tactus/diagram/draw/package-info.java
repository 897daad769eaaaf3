/**
 * Draws pictures in a light or a dark theme, and saves them as SVG. Read {@link Pen} first: screens and files implement
 * that interface, so both show the same picture. {@link SceneDrawing} draws a laid-out diagram with a pen.
 */
package org.tactus.diagram.draw;

/**
 * Records a simulation, or the witness of a finding, as lanes of events over time. Read {@link Timelines} first, which
 * chooses the recorder for a program's language and returns a {@link Timeline}. {@link TimelineDrawing} draws a
 * timeline.
 */
package org.tactus.diagram.timeline;

/**
 * Logical and physical time: sources, clocks, deadlines and constraints. The package also reads and formats dates and
 * durations. Read {@link Clock} first.
 */
package org.tactus.core.time;

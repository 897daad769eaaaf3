package org.tactus.api;

import java.math.BigDecimal;

/**
 * One row of a trace, as the manual describes it.
 *
 * @param date the date: in ticks for PsyC, in the program's unit for Argos, and in seconds for a system
 * @param kind the kind of event, such as {@code sample}, {@code action}, {@code react} or {@code emit}
 * @param name the name of the variable, agent, program or signal
 * @param value the event's value, which is empty when the event has no value
 */
public record TraceEvent(BigDecimal date, String kind, String name, String value) {}

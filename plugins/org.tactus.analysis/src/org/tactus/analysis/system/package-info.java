/**
 * Analyses the actors and controllers of a system: response times, deadlines, synchrony, and the order of a
 * controller's machines. Read {@link TaskAnalysis} first, which turns the bounds of {@link ResponseTimes} into findings
 * and diagnostics. {@link TaskChains} does the same for the latencies of chains.
 */
package org.tactus.analysis.system;

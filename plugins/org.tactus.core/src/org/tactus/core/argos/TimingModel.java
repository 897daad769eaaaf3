package org.tactus.core.argos;

import java.math.BigDecimal;
import org.tactus.core.diagnostics.Place;

/**
 * The timing of an Argos program: when the program reacts, and how long its outputs take (Bourke and Sowmya 2006).
 *
 * @param period the time between two reactions, which is exact if sample-driven and a minimum if event-driven
 * @param unit s, ms, us or ns; null when dates have no physical meaning
 */
public record TimingModel(boolean eventDriven, BigDecimal period, BigDecimal lag, String unit, Place place) {
    /** Returns the number of decimal places that the period and the lag need. */
    public int decimals() {
        return Math.max(decimalsOf(period), decimalsOf(lag));
    }

    public static int decimalsOf(BigDecimal number) {
        return Math.max(0, number.stripTrailingZeros().scale());
    }

    /** Formats a date or a duration as traces show it. */
    public static String format(BigDecimal number) {
        return number.stripTrailingZeros().toPlainString();
    }

    @Override
    public String toString() {
        return "timing " + (eventDriven ? "event" : "sample") + " period " + format(period) + " lag " + format(lag)
                + (unit == null ? "" : " unit " + unit);
    }
}

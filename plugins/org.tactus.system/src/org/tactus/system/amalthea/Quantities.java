package org.tactus.system.amalthea;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import org.tactus.core.diagnostics.Limits;

/** Reads Amalthea's numbers and units exactly, and spells times. */
final class Quantities {
    private static final List<String> TIMES = List.of("ps", "ns", "us", "ms", "s");
    private static final List<String> FREQUENCIES = List.of("Hz", "kHz", "MHz", "GHz");

    private Quantities() {}

    /** Returns an attribute as a number. An absent attribute has the metamodel's default, which is 0. */
    static BigDecimal signed(Element element, String attribute) {
        String text = element.has(attribute) ? element.get(attribute).strip() : "0";
        if (!text.matches("[-+]?(\\d{1,40}(\\.\\d{0,40})?|\\.\\d{1,40})([eE][-+]?\\d{1,2})?")) {
            throw element.error("'" + attribute + "' must be a number, but is " + Names.quote(text));
        }
        return new BigDecimal(text);
    }

    static BigDecimal number(Element element, String attribute) {
        BigDecimal number = signed(element, attribute);
        if (number.signum() < 0) {
            throw element.error("'" + attribute + "' must not be negative");
        }
        return number;
    }

    static long whole(Element element, String attribute) {
        return bounded(signed(element, attribute), element, "'" + attribute + "'");
    }

    /** Returns a time in whole nanoseconds, rounded down. */
    static long time(Element time) {
        BigDecimal value = number(time, "value");
        int power = value.signum() == 0 ? 0 : 3 * unit(time, TIMES) - 3;
        return bounded(value.scaleByPowerOfTen(power), time, "this time, in nanoseconds,");
    }

    static long bounded(BigDecimal value, Element element, String what) {
        if (value.abs().compareTo(BigDecimal.valueOf(Limits.ANALYSED_DATE)) > 0) {
            throw element.exceeds(what, Limits.ANALYSED_DATE);
        }
        return value.setScale(0, RoundingMode.FLOOR).longValue();
    }

    /** Returns a frequency in hertz, or nothing if it is 0. */
    static Optional<BigDecimal> frequency(Element frequency) {
        return Optional.of(number(frequency, "value"))
                .filter(value -> value.signum() > 0)
                .map(value -> value.scaleByPowerOfTen(3 * unit(frequency, FREQUENCIES)));
    }

    static BigDecimal bits(Element size) {
        BigDecimal value = number(size, "value");
        String unit = size.get("unit");
        if (value.signum() == 0) {
            return value;
        }
        if (!unit.matches("([kMGT]|[KMGT]i)?(bit|B)")) {
            throw size.error("the unit of a size must be such as bit, B or KiB, but is " + Names.quote(unit));
        }
        int power = "KMGT".indexOf(Character.toUpperCase(unit.charAt(0))) + 1;
        return value.multiply(BigDecimal.valueOf(unit.indexOf('i') == 1 && power > 0 ? 1024 : 1000)
                        .pow(power))
                .multiply(BigDecimal.valueOf(unit.endsWith("B") ? Byte.SIZE : 1));
    }

    private static int unit(Element quantity, List<String> units) {
        int index = units.indexOf(quantity.get("unit"));
        if (index < 0) {
            throw quantity.error("the unit must be one of " + String.join(", ", units) + ", but is "
                    + Names.quote(quantity.get("unit")));
        }
        return index;
    }

    /** Spells nanoseconds in the largest unit that keeps them whole. */
    static String spell(long nanoseconds) {
        long amount = nanoseconds;
        int unit = 1;
        while (amount % 1000 == 0 && unit < TIMES.indexOf("ms")) {
            amount /= 1000;
            unit++;
        }
        return amount + " " + TIMES.get(unit);
    }
}

package org.tactus.core.trace;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.math.BigInteger;
import java.util.concurrent.TimeUnit;
import org.tactus.core.time.PhysicalTime;

/** Writes a value change dump (IEEE 1364), as waveform viewers read it. Declare all signals before any change. */
public final class VcdWriter {
    private static final int FIRST_CODE = '!';
    private static final int CODES = '~' - '!' + 1;

    private final Writer out;
    private final BigInteger unitsPerTick;
    private int signals;
    private long lastDate = -1;

    /** A declared signal, with the short code that identifies the signal in its changes. */
    public record Signal(String code, int bits) {}

    /** Writes the header. If the tick length is 0 nanoseconds, one time unit stands for one tick. */
    public VcdWriter(Writer out, long tickNanoseconds) {
        this.out = out;
        long unit = 1;
        while (tickNanoseconds % (unit * 10) == 0 && unit < TimeUnit.SECONDS.toNanos(1)) {
            unit *= 10;
        }
        unitsPerTick = BigInteger.valueOf(Math.max(1, tickNanoseconds / unit));
        line("$version Tactus $end");
        if (tickNanoseconds == 0) {
            line("$comment One time unit is one step of the dates, which have no physical length here. $end");
        }
        line("$timescale " + PhysicalTime.format(unit) + " $end");
    }

    public void openScope(String name) {
        line("$scope module " + name.replaceAll("[^\\w.-]", "_") + " $end");
    }

    public void closeScope() {
        line("$upscope $end");
    }

    /** Declares a signal. The kind is one of VCD's kinds: wire, event, integer or real. */
    public Signal declare(String kind, int bits, String name) {
        StringBuilder code = new StringBuilder();
        for (int rest = signals++; rest >= 0; rest = rest / CODES - 1) {
            code.append((char) (FIRST_CODE + rest % CODES));
        }
        line("$var " + kind + " " + bits + " " + code + " " + name + " $end");
        return new Signal(code.toString(), bits);
    }

    /** Moves on to a date. The first call ends the declarations. */
    public void at(long date) {
        if (lastDate < 0) {
            line("$enddefinitions $end");
        }
        if (date != lastDate) {
            line("#" + unitsPerTick.multiply(BigInteger.valueOf(date)));
            lastDate = date;
        }
    }

    public void change(Signal signal, long value) {
        String digits = Long.toBinaryString(value & -1L >>> Long.SIZE - signal.bits);
        line(signal.bits == 1 ? digits + signal.code : "b" + digits + " " + signal.code);
    }

    public void changeReal(Signal signal, String value) {
        line("r" + value + " " + signal.code);
    }

    public void changeToUnknown(Signal signal) {
        line("bx " + signal.code);
    }

    private void line(String text) {
        try {
            out.append(text).append('\n');
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

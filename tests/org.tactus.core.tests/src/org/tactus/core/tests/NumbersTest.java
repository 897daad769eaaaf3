package org.tactus.core.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Map;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tactus.core.c.Arithmetic;
import org.tactus.core.c.FloatType;
import org.tactus.core.c.IntegerType;
import org.tactus.core.c.Numbers;
import org.tactus.core.c.Operator;

class NumbersTest {
    @ParameterizedTest
    @CsvSource({
        "0.1,0.1",
        "100,100",
        "-2.5,-2.5",
        "0.0001,0.0001",
        "0.00001,1e-05",
        "1e15,1e+15",
        "123456789012345,123456789012345",
        "0.30000000000000004,0.30000000000000004",
        "-0.0,-0",
        "NaN,nan",
        "-Infinity,-inf",
        "1.5e300,1.5e+300"
    })
    void doublesPrintAsPercentG(double value, String text) {
        assertEquals(text, Numbers.formatReal(FloatType.DOUBLE, value));
    }

    @Test
    void floatsPrintWithTheirOwnDigits() {
        assertEquals("0.1", Numbers.formatReal(FloatType.FLOAT, (double) 0.1f));
        assertEquals("16777216", Numbers.formatReal(FloatType.FLOAT, (double) 16_777_216f));
    }

    @Test
    void signedOverflowIsFoundExactlyWhenTheResultDiffers() {
        Random random = new Random(Long.getLong("tactus.seed", 1));
        Map<Operator, BiFunction<BigInteger, BigInteger, BigInteger>> exact = Map.of(
                Operator.ADD,
                BigInteger::add,
                Operator.SUBTRACT,
                BigInteger::subtract,
                Operator.MULTIPLY,
                BigInteger::multiply);
        for (int i = 0; i < 5000; i++) {
            IntegerType type = random.nextBoolean() ? IntegerType.INT : IntegerType.LONG;
            long a = type.wrap(random.nextLong() >> random.nextInt(64));
            long b = type.wrap(random.nextLong() >> random.nextInt(64));
            exact.forEach((operator, function) -> {
                long result = Arithmetic.binary(operator, type, a, b);
                boolean differs = !function.apply(BigInteger.valueOf(a), BigInteger.valueOf(b))
                        .equals(BigInteger.valueOf(result));
                assertEquals(differs, Arithmetic.overflows(operator, type, a, b, result), a + operator.symbol() + b);
            });
        }
    }

    @Test
    void aRealHasTheFewestDigitsThatReadBack() {
        Random random = new Random(Long.getLong("tactus.seed", 1));
        for (int i = 0; i < 100_000; i++) {
            boolean isFloat = random.nextBoolean();
            double near =
                    switch (random.nextInt(4)) {
                        case 0 -> Math.scalb(1.0, random.nextInt(-60, 60));
                        case 1 -> Math.pow(10, random.nextInt(-15, 18));
                        case 2 -> random.nextInt(1, 100_000) / Math.pow(10, random.nextInt(12));
                        default -> Math.exp(random.nextDouble(-40, 40));
                    };
            int steps = random.nextInt(-1, 2);
            double value = isFloat ? (float) near + steps * Math.ulp((float) near) : near + steps * Math.ulp(near);
            BigDecimal expected = IntStream.rangeClosed(isFloat ? 6 : 15, 17)
                    .mapToObj(digits -> new BigDecimal(value).round(new MathContext(digits, RoundingMode.HALF_EVEN)))
                    .filter(rounded ->
                            (isFloat ? Float.parseFloat(rounded.toString()) : Double.parseDouble(rounded.toString()))
                                    == value)
                    .findFirst()
                    .orElseThrow();
            String text = Numbers.formatReal(isFloat ? FloatType.FLOAT : FloatType.DOUBLE, value);
            assertEquals(0, expected.compareTo(new BigDecimal(text)), text);
        }
    }
}

package org.tactus.system.amalthea;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;

/** Works out the longest execution time of steps on one core. Every rounding goes up. */
final class Budgets {
    private static final MathContext UPWARDS = new MathContext(40, RoundingMode.CEILING);
    private static final BigDecimal DEVIATIONS = BigDecimal.valueOf(6);

    private final Model model;
    private final Omissions omissions;
    private final Element definition;
    private final BigDecimal hertz;

    Budgets(Model model, Element core, Omissions omissions) {
        this.model = model;
        this.omissions = omissions;
        this.definition = model.target(core, "definition", "definitions").orElse(null);
        this.hertz = frequency(model, core).orElseThrow();
    }

    static Optional<BigDecimal> frequency(Model model, Element core) {
        return model.target(core, "frequencyDomain", "domains")
                .flatMap(domain -> domain.first("defaultValue"))
                .flatMap(Quantities::frequency);
    }

    long nanoseconds(Task task) {
        BigDecimal time = ticks(task.steps).scaleByPowerOfTen(9).divide(hertz, 0, RoundingMode.CEILING);
        if (time.signum() == 0) {
            omissions.add(Omission.NO_WORK, task.element);
        }
        return Math.max(1, Quantities.bounded(time, task.element, "the budget of this task, in nanoseconds,"));
    }

    private BigDecimal ticks(List<Step> steps) {
        BigDecimal sum = BigDecimal.ZERO;
        for (Step step : steps) {
            sum = sum.add(
                    step instanceof Step.Work work
                            ? ticks(work.item())
                            : step.parts().stream().map(this::ticks).reduce(BigDecimal.ZERO, BigDecimal::max));
        }
        return sum;
    }

    private BigDecimal ticks(Element item) {
        List<Element> figures = item.all("extended").stream()
                .filter(entry -> model.required(entry, "key", "definitions") == definition)
                .flatMap(entry -> entry.all("value").stream())
                .toList();
        if (figures.isEmpty()) {
            figures = item.all(item.all("needs").isEmpty() ? "default" : "needs");
        }
        if (figures.isEmpty()) {
            omissions.add(Omission.NO_TICKS, item);
        }
        return figures.stream()
                .map(figure -> item.type().equals("Ticks") ? upperBound(figure) : need(figure))
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    /** A feature's value is the amount that the core does in one tick, such as its instructions per cycle. */
    private BigDecimal need(Element entry) {
        String key = Model.ids(entry, "key").stream().findFirst().orElse("");
        String category = key.contains("?type=") ? Model.nameIn(key) : entry.get("key");
        BigDecimal amount = upperBound(entry.first("value").orElseThrow(() -> entry.error("this need has no value")));
        Optional<BigDecimal> rate = Optional.ofNullable(definition).stream()
                .flatMap(given -> model.targets(given, "features", "features").stream())
                .filter(feature -> feature.parent.name().equals(category))
                .map(feature -> Quantities.number(feature, "value"))
                .filter(value -> value.signum() > 0)
                .min(BigDecimal::compareTo);
        if (rate.isEmpty()) {
            omissions.add(Omission.NO_FEATURE, entry.parent);
        }
        return amount.divide(rate.orElse(BigDecimal.ONE), UPWARDS);
    }

    private BigDecimal upperBound(Element deviation) {
        String type = deviation.type();
        if (type.endsWith("Constant")) {
            return Quantities.number(deviation, "value");
        }
        if (type.endsWith("Histogram") && !deviation.all("entries").isEmpty()) {
            return deviation.all("entries").stream().map(this::upperBound).reduce(BigDecimal.ZERO, BigDecimal::max);
        }
        // Before version 0.9.3, a bound is an element of its own.
        Optional<Element> bound = deviation.first("deviation", "upperBound");
        if (bound.isPresent()) {
            return Quantities.number(bound.get(), "value");
        }
        if (type.endsWith("GaussDistribution") && !deviation.has("upperBound")) {
            omissions.add(Omission.UNBOUNDED, deviation);
            BigDecimal spread = deviation.has("sd") ? Quantities.number(deviation, "sd") : BigDecimal.ONE;
            return Quantities.number(deviation, "mean")
                    .max(Quantities.number(deviation, "lowerBound"))
                    .add(spread.multiply(DEVIATIONS));
        }
        BigDecimal upper = Quantities.number(deviation, "upperBound");
        boolean isKnown =
                deviation.has("upperBound") || type.startsWith("DiscreteValue") || deviation.tag.equals("entries");
        if (!isKnown || upper.compareTo(Quantities.number(deviation, "lowerBound")) < 0) {
            throw deviation.error(deviation.title() + " needs an upper bound that is not below its lower bound");
        }
        return upper;
    }
}

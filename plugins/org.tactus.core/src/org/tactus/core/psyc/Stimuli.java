package org.tactus.core.psyc;

import java.math.BigInteger;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tactus.core.c.CType;
import org.tactus.core.c.EnumType;
import org.tactus.core.c.FloatType;
import org.tactus.core.c.IntegerType;
import org.tactus.core.c.Numbers;
import org.tactus.core.c.Part;
import org.tactus.core.c.Types;
import org.tactus.core.diagnostics.Diagnostic;
import org.tactus.core.diagnostics.Problem;
import org.tactus.core.diagnostics.Spelling;
import org.tactus.core.program.Application;
import org.tactus.core.time.Dates;
import org.tactus.core.time.Source;
import org.tactus.core.trace.InputTable;
import org.tactus.core.trace.UnitsRow;

/** Checks the rows of an inputs file against an application. The simulator and {@code run} share the result. */
public final class Stimuli {
    private static final Pattern NAME = Pattern.compile("\\w*");
    private static final Pattern SELECTOR = Pattern.compile("\\.(\\w+)|\\[(\\d{1,9})]");
    private static final Pattern INTEGER = Pattern.compile("([+-]?)(?:0[xX](\\p{XDigit}{1,40})|(\\d{1,40}))");
    private static final Pattern DECIMAL =
            Pattern.compile("[+-]?(\\d{1,40}\\.?\\d{0,40}|\\.\\d{1,40})([eE][+-]?\\d{1,3})?");

    private final Application application;
    private final Map<String, Source> sources = new LinkedHashMap<>();
    private final Map<String, TemporalVariable> inputs = new LinkedHashMap<>();
    private final Set<String> declared = new HashSet<>();
    private final Set<Stimulus> ticks = new HashSet<>();

    private Stimuli(Application application) {
        this.application = application;
        application.sources().forEach(source -> declared.add(source.name()));
        application.temporals().forEach(variable -> declared.add(variable.name()));
        application.sources().stream().skip(1).forEach(source -> sources.put(source.name(), source));
        application.inputs().forEach(variable -> inputs.put(variable.name(), variable));
    }

    /** Returns the stimuli in the order of their dates. Throws a diagnostic at the first invalid row. */
    public static List<Stimulus> of(List<InputTable.Row> rows, Application application) {
        Stimuli reader = new Stimuli(application);
        return rows.stream()
                .map(reader::read)
                .sorted(Comparator.comparingLong(Stimulus::date))
                .toList();
    }

    /** Returns a warning for each further source that an agent uses but that the stimuli never tick. */
    public static List<Diagnostic> silentSources(List<Stimulus> stimuli, Application application) {
        Set<Source> silent = application.agents().stream()
                .map(Agent::source)
                .filter(source -> source.index() > 0)
                .collect(Collectors.toCollection(LinkedHashSet::new));
        for (Stimulus stimulus : stimuli) {
            if (stimulus instanceof Stimulus.Tick tick) {
                silent.remove(tick.source());
            }
        }
        return silent.stream()
                .map(source -> Problem.SOURCE_SILENT.at(source.place(), source.name()))
                .toList();
    }

    private Stimulus read(InputTable.Row row) {
        long date = date(row.date());
        Source source = sources.get(spelt(row.signal().text()));
        if (source != null) {
            return tick(new Stimulus.Tick(date, source), row);
        }
        Matcher name = NAME.matcher(row.signal().text());
        TemporalVariable variable = name.lookingAt() ? inputs.get(spelt(name.group())) : null;
        if (variable == null) {
            throw Problem.INPUTS_SIGNAL
                    .at(row.signal().place(), row.signal().text(), whyNoInput(name.group()))
                    .toException();
        }
        Part part = select(Part.whole(variable.name(), variable.type()), row.signal());
        String text = row.value().text();
        if (part.type().isOpaque()) {
            require(
                    DECIMAL.matcher(text).matches() || Numbers.nonFinite(text).isPresent(),
                    row,
                    "the input has a type of the host C code, so write a decimal number");
            return new Stimulus.Publish(date, variable, part, 0, text);
        }
        long bits = part.type().isFloating() ? floating(row, part) : integer(row, part);
        return new Stimulus.Publish(
                date, variable, part, bits, Numbers.format(part.type().asArithmetic(), bits));
    }

    /**
     * Returns a name in the letter case of its declaration. Names that are not inputs are matched too, so that such a
     * name is not mistaken for an input that differs only in case.
     */
    private String spelt(String name) {
        return InputTable.Cell.match(name, declared).orElse(name);
    }

    private long date(InputTable.Cell cell) {
        try {
            return Dates.parse(whole(UnitsRow.withoutTicks(cell.text())), application.firstSource(), false);
        } catch (IllegalArgumentException e) {
            throw Problem.INPUTS_FORMAT.at(cell.place(), e.getMessage()).toException();
        }
    }

    /**
     * Removes decimals that are all zero, because a spreadsheet writes 3 as 3.00 in a column that has decimals. Exactly
     * three zeros are kept, because 3.000 could mean three thousand.
     */
    private static String whole(String number) {
        return number.replaceFirst("(?<=\\d)\\.(00?|0{4,})$", "");
    }

    private Stimulus tick(Stimulus.Tick tick, InputTable.Row row) {
        require(whole(row.value().text()).matches("1?"), row, "a row for a source is one tick, and takes no value");
        if (!ticks.add(tick)) {
            throw Problem.INPUTS_FORMAT
                    .at(
                            row.date().place(),
                            "source '" + tick.source().name() + "' ticks twice at date " + tick.date()
                                    + "; the first source counts the dates, so declare the finer source first")
                    .toException();
        }
        return tick;
    }

    private String whyNoInput(String name) {
        if (application.temporals().stream()
                .anyMatch(variable -> variable.name().equals(name))) {
            return "an agent displays this variable";
        }
        if (application.sources().stream()
                .anyMatch(source -> source.index() == 0 && source.name().equals(name))) {
            return "it is the first source, which ticks by itself at every date";
        }
        List<String> names = Stream.concat(inputs.keySet().stream(), sources.keySet().stream())
                .toList();
        return Spelling.hint(
                name,
                names,
                names.isEmpty() ? "this application has no inputs" : "the inputs are " + String.join(", ", names));
    }

    /** Follows a path such as {@code pose.axis[2]} down to one number. */
    private static Part select(Part whole, InputTable.Cell signal) {
        String text = signal.text();
        Matcher selector = SELECTOR.matcher(text);
        Part part = whole;
        for (int at = whole.path().length(); at < text.length(); at = selector.end()) {
            Optional<Part> inner =
                    selector.region(at, text.length()).lookingAt() ? inner(part, selector) : Optional.empty();
            if (inner.isEmpty()) {
                throw Problem.INPUTS_SIGNAL
                        .at(signal.place(), text, "'" + part.path() + "' has no such part")
                        .toException();
            }
            part = inner.get();
        }
        if (!part.type().isArithmetic() && !part.type().isOpaque()) {
            String why = part.children()
                    .findFirst()
                    .map(child -> "name one of its numeric members or elements, such as " + child.path())
                    .orElse("its type is not a numeric type");
            throw Problem.INPUTS_SIGNAL.at(signal.place(), text, why).toException();
        }
        return part;
    }

    private static Optional<Part> inner(Part part, Matcher selector) {
        if (selector.group(1) != null) {
            return part.member(selector.group(1));
        }
        long index = Long.parseLong(selector.group(2));
        return part.type().plain() instanceof CType.Array array && (index < array.length() || array.length() < 0)
                ? Optional.of(part.element(index))
                : Optional.empty();
    }

    private static long floating(InputTable.Row row, Part part) {
        String text = row.value().text();
        FloatType type = (FloatType) part.type().asArithmetic();
        OptionalDouble nonFinite = Numbers.nonFinite(text);
        if (nonFinite.isPresent()) {
            return type.bits(nonFinite.getAsDouble());
        }
        require(DECIMAL.matcher(text).matches(), row, "write a number such as 2.5 or 1e-3, or nan, inf or -inf");
        double value = type == FloatType.FLOAT ? Float.parseFloat(text) : Double.parseDouble(text);
        require(Double.isFinite(value), row, "the number is too large for a " + type.spelling());
        return type.bits(value);
    }

    private long integer(InputTable.Row row, Part part) {
        String text = row.value().text();
        Matcher number = INTEGER.matcher(whole(text));
        BigInteger value;
        if (number.matches()) {
            boolean hexadecimal = number.group(2) != null;
            value = new BigInteger(number.group(1) + number.group(hexadecimal ? 2 : 3), hexadecimal ? 16 : 10);
        } else {
            Long named = namedValue(text, part.type());
            String why = Numbers.nonFinite(text).isPresent()
                    ? "only a float or a double can hold this value, and the input has type '"
                            + Types.describe(part.type()) + "'"
                    : "write a whole number, or the name of an enum constant";
            require(named != null, row, why);
            value = BigInteger.valueOf(named);
        }
        IntegerType type = (IntegerType) part.type().asArithmetic();
        require(
                type.holds(value) && part.cell().fitted(value.longValue()) == value.longValue(),
                row,
                "the number does not fit '" + Types.describe(part.type()) + "'");
        return value.longValue();
    }

    private Long namedValue(String name, CType type) {
        if (name.equalsIgnoreCase("true") || name.equalsIgnoreCase("false")) {
            return name.equalsIgnoreCase("true") ? 1L : 0L;
        }
        List<CType> candidates = type.plain() instanceof EnumType ? List.of(type.plain()) : application.types();
        Map<String, Long> values = new HashMap<>();
        candidates.stream()
                .flatMap(each ->
                        each instanceof EnumType enumeration ? enumeration.constants().stream() : Stream.empty())
                .filter(constant -> constant.hostValue() == null)
                .forEach(constant -> values.putIfAbsent(constant.name(), constant.value()));
        return InputTable.Cell.match(name, values.keySet()).map(values::get).orElse(null);
    }

    private static void require(boolean holds, InputTable.Row row, String why) {
        if (!holds) {
            throw Problem.INPUTS_VALUE
                    .at(row.value().place(), row.value().text(), row.signal().text(), why)
                    .toException();
        }
    }
}

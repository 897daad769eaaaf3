package org.tactus.psyc.typing;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.tactus.core.c.Expr;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.psyc.Stmt;

/**
 * Arranges the body of a function's switch into sections. The caller lowers the body, with the statement that this
 * class returns in the place of each case label. Labels inside nested statements are reached by a goto.
 */
public final class SwitchBuilder {
    private final String prefix;

    /** The values of each label, by the label's name. The default has none. */
    private final Map<String, List<Expr>> cases = new LinkedHashMap<>();

    /** Creates a builder for one switch. No other switch of the function may have the same number. */
    public SwitchBuilder(int number) {
        prefix = "tactus_case_" + number + "_";
    }

    /** Returns the statement that stands for a label with some values, or for {@code default} if there are none. */
    public Stmt.Label label(List<Expr> values, Place place) {
        String name = prefix + cases.size();
        cases.put(name, values);
        return new Stmt.Label(name, place);
    }

    public Stmt.Switch build(Expr value, Stmt.Block body, Place place) {
        List<Stmt> statements = body.statements();
        boolean isPlain = statements.stream().filter(this::isCase).count() == cases.size()
                && (statements.isEmpty() || isCase(statements.get(0)));
        List<Stmt.Section> sections = isPlain ? sections(statements) : jumps(place);
        if (!cases.containsValue(List.of())) {
            List<Stmt> leave = isPlain ? List.of() : List.of(new Stmt.Break(place));
            sections.add(new Stmt.Section(List.of(), true, new Stmt.Block(leave, place)));
        }
        if (!isPlain) {
            sections.add(new Stmt.Section(List.of(), false, body));
        }
        return new Stmt.Switch(value, sections, place);
    }

    private boolean isCase(Stmt statement) {
        return statement instanceof Stmt.Label label && cases.containsKey(label.name());
    }

    private List<Stmt.Section> sections(List<Stmt> statements) {
        List<Stmt.Section> sections = new ArrayList<>();
        int next = 0;
        while (next < statements.size()) {
            Place place = statements.get(next).place();
            List<Expr> labels = new ArrayList<>();
            boolean isDefault = false;
            while (next < statements.size() && isCase(statements.get(next))) {
                List<Expr> values = cases.get(((Stmt.Label) statements.get(next++)).name());
                labels.addAll(values);
                isDefault |= values.isEmpty();
            }
            int first = next;
            while (next < statements.size() && !isCase(statements.get(next))) {
                next++;
            }
            sections.add(new Stmt.Section(labels, isDefault, new Stmt.Block(statements.subList(first, next), place)));
        }
        return sections;
    }

    private List<Stmt.Section> jumps(Place place) {
        List<Stmt.Section> sections = new ArrayList<>();
        cases.forEach((name, values) -> sections.add(new Stmt.Section(
                values, values.isEmpty(), new Stmt.Block(List.of(new Stmt.Goto(name, place)), place))));
        return sections;
    }
}

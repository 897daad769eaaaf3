package org.tactus.system.syntax;

import java.util.Locale;
import org.antlr.runtime.RecognitionException;
import org.antlr.runtime.Token;
import org.tactus.core.diagnostics.Problem;
import org.tactus.xtext.PlainSyntaxMessages;
import org.tactus.xtext.SyntaxProblems;

/** The wording of syntax errors that is specific to the system language. */
public class TsysSyntaxMessages extends PlainSyntaxMessages {
    public static final SyntaxProblems PROBLEMS = new SyntaxProblems(
            Problem.SYSTEM_EXPECTED,
            Problem.SYSTEM_EXPECTED_BEFORE,
            Problem.SYSTEM_UNEXPECTED,
            Problem.SYSTEM_UNCLOSED,
            Problem.SYSTEM_STRAY_CHARACTER);

    public TsysSyntaxMessages() {
        super(PROBLEMS);
    }

    @Override
    protected boolean isHidden(Token token) {
        return TsysTokens.isHidden(token);
    }

    @Override
    protected boolean startsOuterDeclaration(String word) {
        return word.matches("node|agent|require|actor|controller|transaction|plant|thread");
    }

    @Override
    protected String constructOf(String rule) {
        return switch (rule) {
            case "Import",
                    "Budget",
                    "Core",
                    "Requirement",
                    "Seed",
                    "Signals",
                    "Variables",
                    "Locals",
                    "Machine",
                    "Assignment",
                    "Derivative",
                    "Elements",
                    "Bonds",
                    "Mutex",
                    "Connection" -> "the " + rule.toLowerCase(Locale.ROOT);

            default -> rule.endsWith("Property") ? "the property" : null;
        };
    }

    @Override
    protected String contentsOf(String rule) {
        return switch (rule) {
            case "TsysFile" -> "one system, after any imports";
            case "SystemBlock" -> "node, agent, require, bus, signal, sensor, actor, transaction, controller, plant, solver, thread, mutex, program, connect or fault";
            case "Node" -> "core, policy, speed, context_switch, instant or quantum";
            case "Plant" -> "state, actuator, parameter, output, der, element or bond";
            case "Solver" -> "method, step or tolerance";
            case "Fault" -> "stuck, offset, dropped, delayed, inserted, from, until, probability or seed";
            case "Placement" -> "a budget or a priority";
            case "Bus" -> "its latency";
            case "Sensor" -> "period or execution";
            case "Transaction" -> "period, offset or deadline";
            case "Actor" -> "a property such as period or execution, state, do, run or call";
            case "Controller" -> "a property such as period or execution, local, machine or configuration";
            case "Configuration" -> "machine or switch";
            case "ProcessingUnit", "Statement", "Handler" -> "a statement";
            default -> null;
        };
    }

    @Override
    protected String expectedAfter(Token previous, RecognitionException failure) {
        return switch (previous.getText()) {
            case "require" -> "max_reaction, max_age or exclusive";
            case "budget",
                    "period",
                    "offset",
                    "deadline",
                    "execution",
                    "latency",
                    "resolution",
                    "spacing",
                    "every",
                    "from",
                    "until",
                    "for",
                    "delayed" -> "a time, such as 10 ms,";
            case "=",
                    "+",
                    "-",
                    "*",
                    "/",
                    "%",
                    "<",
                    "<=",
                    ">",
                    ">=",
                    "==",
                    "!=",
                    "&&",
                    "||",
                    "!",
                    "?",
                    "priority",
                    "seed" -> "a value";
            case "{", ";", "}" -> null;
            default -> TsysTokens.BEFORE_NAME.contains(previous.getText()) ? "a name" : "';'";
        };
    }
}

package org.tactus.core.diagnostics;

import static org.tactus.core.diagnostics.Severity.ERROR;
import static org.tactus.core.diagnostics.Severity.WARNING;

import java.util.Arrays;
import java.util.Locale;

/**
 * The catalogue of every diagnostic's code, severity and message. Codes are a public contract: add new codes, but never
 * change an existing code.
 */
public enum Problem {
    // Any input
    LIMIT("input.limit", ERROR, "%s exceeds the limit of %s"),
    MORE_WARNINGS("input.limit", WARNING, "there are over %s warnings; the warnings found from here on are left out"),
    UNREADABLE("input.unreadable", ERROR, "cannot read this path: %s"),
    ELSEWHERE("input.elsewhere", ERROR, "checking stops because of an error at %s: %s"),
    IN_HOST_CODE("input.elsewhere", ERROR, "the C code has an error at %s: %s"),
    SETTINGS("settings.invalid", ERROR, "%s"),

    // Models that were changed or built through EMF
    MODEL_INVALID("model.invalid", ERROR, "this %s cannot be written as text: %s"),
    MODEL_REFERENCE("model.reference", ERROR, "the reference to '%s' cannot be written as text: %s"),
    // Syntax
    EXPECTED("psyc.syntax", ERROR, "expected %s after %s"),
    EXPECTED_BEFORE("psyc.syntax", ERROR, "expected %s before %s"),
    UNEXPECTED("psyc.syntax", ERROR, "%s cannot stand here%s"),
    UNCLOSED("psyc.syntax", ERROR, "this %s is never closed; add the closing %s"),
    STRAY_CHARACTER("psyc.syntax", ERROR, "the character %s is not part of PsyC; remove it"),
    LITERAL("psyc.literal", ERROR, "%s is not a valid constant: %s"),
    DIRECTIVE("psyc.unsupported", ERROR, "the directive '%s' is not supported; %s"),
    UNPUBLISHED(
            "psyc.unsupported",
            ERROR,
            "'%s' is a construct of the industrial compiler whose meaning is not published, so Tactus cannot check or"
                    + " translate it; %s"),
    FUNCTION_DEFINITION(
            "psyc.unsupported",
            ERROR,
            "only a function can have a body, and '%s' has no parameter list; add '(void)', or '=' for an initializer"),
    ATTRIBUTE(
            "psyc.unsupported",
            ERROR,
            "the attribute '%s' may change the layout or the meaning of the program, and PsyC cannot pass it on; move"
                    + " this declaration to your C code"),
    FOREIGN_STATEMENT("psyc.unsupported", ERROR, "a body cannot use '%s'; leave the body with 'endbody' or 'jump'"),

    // The preprocessor
    BAD_DIRECTIVE("psyc.directive", ERROR, "%s"),
    ERROR_DIRECTIVE("psyc.directive.error", ERROR, "#error %s"),
    WARNING_DIRECTIVE("psyc.directive.warning", WARNING, "#warning %s"),
    PRAGMA_IGNORED("psyc.directive.ignored", WARNING, "this pragma is ignored, and does not reach the generated C"),
    INCLUDE_MISSING(
            "psyc.include.missing",
            ERROR,
            "cannot find the header '%s' in %s; correct the header's name, or add its folder with -I or in the"
                    + " project's settings"),
    HOST_HEADER_MISSING(
            "psyc.include.host",
            WARNING,
            "cannot find the header '%s' in %s, so only the C compiler will read it;"
                    + " add the header's folder to the include folders, or write $$#include"),
    INCLUDE_CYCLE(
            "psyc.include.cycle",
            ERROR,
            "these files include each other without end (%s); remove an #include, or guard the files with #ifndef"),
    INCLUDE_DIFFERS(
            "psyc.include.differs",
            ERROR,
            "'%s' expands differently each time this file is included, because the macros that it uses differ;"
                    + " define those macros in one place"),
    MACRO_CALL("psyc.macro", ERROR, "macro '%s' %s"),
    MACRO_REDEFINED(
            "psyc.macro.redefined",
            WARNING,
            "macro '%s' has another definition at %s; remove one of the definitions, or #undef the macro first"),

    // Names
    UNKNOWN_NAME("psyc.name.unknown", ERROR, "there is no %s named '%s'; %s"),
    DUPLICATE_NAME("psyc.name.duplicate", ERROR, "'%s' is already declared at %s; rename or remove one of the two"),
    CIRCULAR_NAME("psyc.name.cycle", ERROR, "'%s' is defined in terms of itself; break the circle"),
    HOST_WRITE(
            "psyc.name.host",
            WARNING,
            "no PsyC file declares '%s', so this writes to a variable of the host C code, which logical time does"
                    + " not protect; %s"),
    UNDECLARED("psyc.name.undeclared", WARNING, "nothing that Tactus has read declares '%s'; %s"),
    HOST_MISMATCH("psyc.host.mismatch", ERROR, "this declares '%s', but %s declares '%s'; make the two agree"),
    HOST_READINGS(
            "psyc.host.mismatch",
            ERROR,
            "this declares '%s' for %s, but '%s' for %s; give both the same macros and types before they include this file"),
    HOST_DUPLICATE("psyc.host.duplicate", WARNING, "'%s' has two definitions: %s; %s"),
    HOST_MACRO_UNSEEN(
            "psyc.host.macro",
            WARNING,
            "%s includes %s without this macro, so that header may mean something else there; include \"%s\" first in"
                    + " that file, or define '%s' in the settings"),
    HOST_ASSERTION("psyc.host.assert", ERROR, "this static assertion fails: %s"),
    HOST_ASSERTION_HERE(
            "psyc.host.assert",
            WARNING,
            "this static assertion fails on the 64-bit machine that 'simulate' and 'run' assume: %s"),
    HOST_MACRO_WRONG("psyc.type", ERROR, "in what the macro '%s' expands to, %s"),
    HOST_MACRO_JUMPS(
            "psyc.host.jump",
            WARNING,
            "the macro '%s' holds a '%s' that leaves it, and Tactus cannot follow that jump, so its analyses of this"
                    + " agent may be wrong; write the jump in the PsyC"),
    SHARED_VARIABLE(
            "psyc.variable.shared",
            ERROR,
            "agents %s and %s both use the plain variable '%s', so results would depend on their execution order;"
                    + " make the variable const, or make it a temporal variable"),
    SHARED_THROUGH_FUNCTION(
            "psyc.variable.shared",
            ERROR,
            "agents %s and %s both use the variable '%s', here through '%s', so results would depend on their"
                    + " execution order; give each agent its own variable, and pass its address"),

    // C types, expressions and statements
    SPECIFIERS("psyc.type", ERROR, "'%s' is not a type"),
    INVALID_DECLARATION("psyc.type", ERROR, "%s cannot be declared like this: %s"),
    OPERANDS("psyc.type", ERROR, "'%s' cannot be applied to %s"),
    CONVERSION("psyc.type", ERROR, "a value of type '%s' cannot be converted to '%s'"),
    POINTER_MISMATCH(
            "psyc.type.pointer", WARNING, "this has type '%s' where '%s' is expected; add a cast if that is meant"),
    WRONG_TYPE("psyc.type", ERROR, "this expression must be %s, but it has type '%s'"),
    NOT_A_VALUE("psyc.type", ERROR, "'%s' names a type, not a value"),
    NOT_ASSIGNABLE("psyc.type", ERROR, "this expression cannot be changed: %s"),
    NO_ADDRESS("psyc.type", ERROR, "this expression has no address: %s"),
    UNKNOWN_MEMBER("psyc.type", ERROR, "'%s' has no member '%s'; %s"),
    ARGUMENT_COUNT("psyc.type", ERROR, "'%s' takes %s arguments, but is given %s"),
    INITIALIZER("psyc.type", ERROR, "this initializer does not fit '%s': %s"),
    INDEX_RANGE("psyc.index", ERROR, "index %s is outside this array, whose elements are 0 to %s"),
    NOT_CONSTANT("psyc.constant", ERROR, "%s must be a constant%s"),
    UNDEFINED_OPERATION("psyc.undefined", ERROR, "%s, which C leaves undefined"),
    CALL_ORDER(
            "psyc.expression.call",
            WARNING,
            "a call in this expression may change '%s', and C leaves open whether the other use comes before or after;"
                    + " split the expression into two statements"),
    EVALUATION_ORDER(
            "psyc.expression.order",
            ERROR,
            "this expression changes '%s' and uses it again, in an order that C leaves open;"
                    + " split the expression into two statements"),
    STATIC_ASSERTION("psyc.assertion", ERROR, "this assertion does not hold%s"),
    RETURN_VALUE("psyc.return", ERROR, "'%s' returns %s"),
    RETURN_MISSING(
            "psyc.return.missing",
            WARNING,
            "'%s' can reach its end without a return, and then gives zero; add a return"),
    NOT_IN_FUNCTION("psyc.function", ERROR, "a function cannot use '%s', because %s"),
    MISPLACED("psyc.statement", ERROR, "'%s' can only stand %s"),
    DUPLICATE_CASE("psyc.statement", ERROR, "this switch already has this label at %s; remove one of the two"),
    LOOP_BOUND("psyc.loop.bound", ERROR, "the bound of a while must be a constant of at least 0, but %s"),

    // Clocks
    TICK_LENGTH(
            "psyc.source.tick",
            ERROR,
            "'%s' is not a tick length; write a positive time in s, ms, us or ns, in whole nanoseconds"),
    CLOCK_FORM("psyc.clock.form", ERROR, "a clock is defined as 'factor * parent + offset', with exactly one parent"),
    CLOCK_CYCLE(
            "psyc.clock.cycle",
            ERROR,
            "the clocks derive from each other in a cycle (%s), so they never tick; derive one of them from a source"),
    CLOCK_FACTOR("psyc.clock.period", ERROR, "the factor of clock '%s' must be a constant of at least 1, but %s"),
    CLOCK_NEGATIVE_OFFSET(
            "psyc.clock.period", ERROR, "the offset of clock '%s' must be a constant of at least 0, but %s"),
    CLOCK_OFFSET_WRAPS(
            "psyc.clock.offset",
            WARNING,
            "offset %s is not below factor %s, so the offset wraps around: clock '%s' first ticks at date %s;"
                    + " write an offset of %s"),
    CLOCK_OVERFLOW(
            "psyc.clock.overflow",
            ERROR,
            "%s is %s source ticks, which does not fit 63 bits; use smaller numbers or a slower source"),
    CLOCK_UNUSED("psyc.clock.unused", WARNING, "nothing uses the clock or source '%s'; use it or remove it"),

    // Agents
    ADVANCE_COUNT(
            "psyc.advance.count",
            ERROR,
            "the count of an advance must be a constant of at least 1, but %s; every action has to take time"),
    ADVANCE_MISSING(
            "psyc.advance.missing",
            ERROR,
            "agent %s can cycle through its bodies without an advance, so time would stop: %s;"
                    + " add an advance on this path"),
    LOOP_WITHOUT_ADVANCE(
            "psyc.advance.missing",
            ERROR,
            "agent %s can stay in this loop for ever without an advance, so time would stop;"
                    + " add an advance or a way out"),
    ADVANCE_UNCERTAIN(
            "psyc.advance.uncertain",
            WARNING,
            "agent %s can %s without an advance if a host macro changes the variables in its conditions; add an advance"
                    + " on this path, or declare the host functions that are no macros"),
    ADVANCE_PATH(
            "psyc.advance.path",
            ERROR,
            "a path leaves a body without an advance, which the strict rules forbid: %s; add an advance on this path"),
    STARTTIME_COUNT("psyc.starttime.count", ERROR, "a starttime must be a constant of at least 0, but %s"),
    NO_DEFAULT_CLOCK(
            "psyc.clock.default",
            ERROR,
            "this %s names no clock, and agent %s has no default clock;"
                    + " add 'with CLOCK', or give the agent a 'defaultclock'"),
    AGENT_OPTION("psyc.agent.option", ERROR, "agent %s already has this option at %s; remove one of the two"),
    AGENT_SOURCES(
            "psyc.agent.sources",
            ERROR,
            "clock '%s' counts the ticks of source '%s', but agent %s is on source '%s' since %s;"
                    + " ticks of two sources have no order, so move the code that uses this clock to a separate agent"),
    BODY_START(
            "psyc.body.start",
            ERROR,
            "agent %s has no body named 'start', which is the body that an agent begins in; add that body"),
    BODY_UNREACHABLE(
            "psyc.body.unreachable",
            WARNING,
            "body '%s' never runs, as no 'next' or 'jump' leads to it;"
                    + " name the body in a 'next' or a 'jump', or remove the body"),

    // Channels
    DISPLAYERS(
            "psyc.temporal.displayers",
            ERROR,
            "'%s' is already displayed by agent %s at %s; a temporal variable has one writer, so give each agent its"
                    + " own variable"),
    WRITE_WITHOUT_DISPLAY(
            "psyc.temporal.access",
            ERROR,
            "agent %1$s writes '%2$s' but does not display it; add 'display %2$s : all;' to the agent"),
    PLAIN_READ(
            "psyc.temporal.access",
            ERROR,
            "only the agent that displays '%2$s' can read it by its plain name;"
                    + " agent %1$s must consult the variable and read '$[0]%2$s'"),
    READ_WITHOUT_CONSULT(
            "psyc.temporal.access",
            ERROR,
            "agent %1$s reads '%2$s' but does not consult it; add 'consult %3$s $ %2$s;' to the agent"),
    READER_NOT_LISTED(
            "psyc.temporal.access",
            ERROR,
            "agent %1$s consults '%2$s', but the display at %3$s does not list this agent;"
                    + " add %1$s there, or write 'all'"),
    HISTORY_WRITE(
            "psyc.temporal.access",
            ERROR,
            "samples of '%1$s' are read-only; the agent that displays the variable writes it by the plain name '%1$s'"),
    CHANNEL_OUTSIDE_BODY("psyc.temporal.access", ERROR, "'%s' can only be used in a body, once time has started"),
    DEPTH_EXCEEDED(
            "psyc.temporal.depth",
            ERROR,
            "'$[%1$s]%2$s' looks further back than the consulted depth %3$s; write 'consult %1$s $ %2$s;'"),
    DEPTH_INVALID("psyc.temporal.depth", ERROR, "a depth must be a constant of at least 0, but %s"),
    WRITE_OVERWRITTEN(
            "psyc.temporal.overwritten",
            WARNING,
            "this value of '%s' is always overwritten before clock '%s' samples the variable;"
                    + " remove the write, or wait for a tick of that clock"),
    POINTER_IN_CHANNEL(
            "psyc.channel.pointer",
            WARNING,
            "'%s' carries a pointer, and logical time does not protect the data that the pointer points to;"
                    + " pass the data itself instead"),
    CHANNEL_SOURCES(
            "psyc.channel.sources",
            ERROR,
            "'%s' is on source '%s', but agent %s is on source '%s';"
                    + " ticks of two sources have no order, so keep both ends of the channel on one source"),
    STREAM_CAPACITY("psyc.stream.capacity", ERROR, "a capacity must be a constant of at least 1, but %s"),
    STREAM_CONSUMERS(
            "psyc.stream.consumers",
            ERROR,
            "agent %2$s already pops from '%1$s'; a stream has one consumer, so give each consumer its own stream"),
    STREAM_ACCESS(
            "psyc.stream.access",
            ERROR,
            "agent %1$s does not declare this use of stream '%2$s'; add '%3$s { %2$s; }' to the agent"),
    STREAM_USE(
            "psyc.stream.access",
            ERROR,
            "stream '%1$s' can only be used as push(%1$s, value), pop(%1$s, &variable) or available(%1$s)"),
    STREAM_UNREAD(
            "psyc.stream.unread",
            WARNING,
            "no agent pops from '%1$s', so the stream will overflow; add 'popfrom { %1$s;"
                    + " }' to the agent that should consume it"),

    // Argos
    ARGOS_EXPECTED("argos.syntax", ERROR, "expected %s after %s"),
    ARGOS_EXPECTED_BEFORE("argos.syntax", ERROR, "expected %s before %s"),
    ARGOS_UNEXPECTED("argos.syntax", ERROR, "%s cannot stand here%s"),
    ARGOS_UNCLOSED("argos.syntax", ERROR, "this %s is never closed; add the closing %s"),
    ARGOS_STRAY_CHARACTER("argos.syntax", ERROR, "the character %s is not part of Argos; remove it"),
    NO_PROGRAM("argos.program.missing", ERROR, "this file has no program; start a program with 'program NAME {'"),
    IMPORT_UNREADABLE("argos.import", ERROR, "cannot import '%s': %s"),
    IMPORT_BROKEN("argos.import", ERROR, "the imported file '%s' has errors; correct those errors first"),
    ARGOS_UNKNOWN_NAME("argos.name.unknown", ERROR, "there is no %s named '%s' here; %s"),
    ARGOS_DUPLICATE_NAME(
            "argos.name.duplicate", ERROR, "'%s' is already declared at %s; rename or remove one of the two"),
    NO_INITIAL_STATE(
            "argos.state.initial", ERROR, "automaton %s has no initial state; write 'initial' before one state"),
    SECOND_INITIAL_STATE(
            "argos.state.initial", ERROR, "automaton %s already starts in '%s'; write 'initial' before only one state"),
    STATE_UNREACHABLE(
            "argos.state.unreachable",
            WARNING,
            "no transition that can fire leads from the initial state to '%s';"
                    + " add such a transition, or remove the state"),
    TIMER_COUNT("argos.timer.count", ERROR, "a timer counts a whole number of occurrences, from 1 to 2147483647"),
    TIMER_WITHOUT_TIMEOUT(
            "argos.timeout", ERROR, "state '%1$s' has a timer but no timeout; add '%1$s -> TARGET timeout;'"),
    TIMEOUT_WITHOUT_TIMER(
            "argos.timeout", ERROR, "state '%1$s' has no timer to run out; write 'state %1$s [COUNT SIGNAL]'"),
    SECOND_TIMEOUT("argos.timeout", ERROR, "state '%s' already has a timeout at %s; remove one of the two"),
    OUTPUT_TESTED(
            "argos.signal.direction",
            ERROR,
            "'%s' is an output, which its program cannot test; emit a local signal together with the output, and"
                    + " test the local signal"),
    INPUT_EMITTED(
            "argos.signal.direction",
            ERROR,
            "'%s' is an input, which only the environment emits; emit an output or a local signal"),
    GUARD_NEVER_HOLDS("argos.guard.never", WARNING, "this guard never holds, so the transition never fires: %s"),
    RUN_ARGUMENTS(
            "argos.run.arguments",
            ERROR,
            "program %s takes %s signals, its inputs and then its outputs (%s), but is given %s"),
    RUN_RECURSION(
            "argos.run.recursion",
            ERROR,
            "programs run each other in a circle (%s), so their expansion never ends;"
                    + " remove one 'run' from the circle"),
    OVERLAPPING_GUARDS(
            "argos.nondeterministic",
            ERROR,
            "automaton %s has two reactions in state '%s': this transition and the transition at %s are both enabled"
                    + " and have different effects, %s; make their guards exclude each other (they test %s)"),
    SEVERAL_REACTIONS(
            "argos.nondeterministic",
            ERROR,
            "there are two reactions %s: the local signals %s are consistent both with %s and with %s;"
                    + " break the cycle between their tests and emissions"),
    NO_REACTION(
            "argos.nonreactive",
            ERROR,
            "there is no reaction %s: whichever of the local signals %s are present, a different set of them is"
                    + " emitted; break the cycle between their tests and emissions"),
    UNDECIDED(
            "input.limit",
            ERROR,
            "cannot decide within %s whether this error can happen: %s;"
                    + " change the guards so that they rule the error out"),
    TIMING_LAG(
            "argos.timing.lag",
            ERROR,
            "the lag must be from 0 to the period, %s, or reactions would overlap; the lag is %s"),
    TIMING_PERIOD("argos.timing.period", ERROR, "%s; give the timing a positive period"),
    TIMING_UNIT("argos.timing.unit", ERROR, "'%s' is not a unit of time; write s, ms, us or ns"),
    EXCLUSIVE_VIOLATED(
            "argos.exclusive",
            ERROR,
            "at date %s, the inputs %s and %s are latched for one reaction, but are declared exclusive"),

    // Importing TARGOS
    TARGOS_SYNTAX("targos.syntax", ERROR, "expected %s before %s"),
    TARGOS_MODEL("targos.model", ERROR, "%s"),
    TARGOS_UNUSED(
            "targos.unused", WARNING, "the process does not use automaton %s, so the import leaves that automaton out"),
    TARGOS_FEEDBACK(
            "targos.feedback",
            WARNING,
            "'%s' is both emitted and tested, but is not INTERNAL;"
                    + " it becomes an output, and the guards test the local signal '%s' instead, which is emitted"
                    + " together with the output"),
    TARGOS_RESULT(
            "targos.result",
            WARNING,
            "the import is complete, but the program has an error (%2$s) that you must correct: %1$s"),

    // Importing Amalthea
    AMALTHEA_SYNTAX("amalthea.syntax", ERROR, "this file cannot be read as a model: %s"),
    AMALTHEA_MODEL("amalthea.model", ERROR, "%s"),
    AMALTHEA_OMITTED("amalthea.omitted", WARNING, "%s: %s"),
    AMALTHEA_TIMING("amalthea.timing", WARNING, "%s: %s"),

    // Systems
    SYSTEM_EXPECTED("system.syntax", ERROR, "expected %s after %s"),
    SYSTEM_EXPECTED_BEFORE("system.syntax", ERROR, "expected %s before %s"),
    SYSTEM_UNEXPECTED("system.syntax", ERROR, "%s cannot stand here%s"),
    SYSTEM_UNCLOSED("system.syntax", ERROR, "this %s is never closed; add the closing %s"),
    SYSTEM_STRAY_CHARACTER("system.syntax", ERROR, "the character %s is not part of the system language; remove it"),
    NO_SYSTEM("system.missing", ERROR, "this file has no system; start a system with 'system NAME {'"),
    SYSTEM_IMPORT_UNREADABLE("system.import", ERROR, "cannot import '%s': %s"),
    SYSTEM_IMPORT_BROKEN("system.import", ERROR, "the import '%s' has errors; correct those errors first"),
    SYSTEM_UNKNOWN_NAME("system.name.unknown", ERROR, "there is no %s named '%s' here; %s"),
    SYSTEM_DUPLICATE("system.name.duplicate", ERROR, "%s is already given at %s; keep one of the two"),
    WRONG_UNIT("system.unit", ERROR, "this quantity must be %s"),
    WRONG_AMOUNT("system.value", ERROR, "%s"),
    TICK_UNKNOWN(
            "system.tick",
            ERROR,
            "source '%1$s' has no physical length, so its ticks cannot be compared with times;"
                    + " declare a tick length, as in 'source %1$s tick 1 ms;'"),
    NODE_HAS_CORES("system.deployment.core", ERROR, "node %s has cores; name one of them: %s"),
    NODES_APART(
            "system.deployment.node",
            ERROR,
            "agents share memory, so all agents must run on one node, but agent %s is on node %s;"
                    + " use the cores of that node"),
    AGENTS_UNPLACED(
            "system.deployment.missing",
            ERROR,
            "no core runs %s; place each agent with 'agent NAME on CORE { budget TIME; }'"),
    BUDGET_MISSING(
            "system.budget.missing",
            ERROR,
            "%s has no budget; add 'budget TIME;' to the agent, to cover every action that has no budget of its own"),
    MEASUREMENTS_FORMAT("system.budget.file", ERROR, "%s"),
    MEASUREMENTS_STALE("system.budget.unmeasured", ERROR, "%s"),
    RESPONSE_LATE(
            "system.schedule.late",
            ERROR,
            "an agent of core %s misses a deadline: %s; lower a budget, change the priorities, or move an agent"),
    OVERLOAD(
            "system.schedule.overload",
            ERROR,
            "core %s is overloaded: %s; lower a budget, give an action more time, or move an agent"),
    SCHEDULE_UNPROVED(
            "system.schedule.unproved",
            ERROR,
            "the agents of core %s cannot be shown to meet their deadlines: %s;"
                    + " lower a budget, move an agent, or use harmonic clocks of one source"),
    NO_TABLE(
            "system.schedule.edf",
            WARNING,
            "core %s runs the earliest deadline first, which meets every deadline, and has no static table: %s;"
                    + " write 'policy edf;' in the core's node to accept this policy"),
    REQUIREMENT_INVALID("system.require.invalid", ERROR, "%s"),
    LATENCY_EXCEEDED(
            "system.require.latency", ERROR, "this requirement fails, as %s; shorten an action or align the clocks"),
    LATENCY_UNBOUNDED(
            "system.require.latency",
            ERROR,
            "this requirement fails, as %s; pass the value on in every run, or limit the requirement to a mode, as in"
                    + " 'in Agent.label'. If a counter decides this, make it a plain variable with under 2,000 values"),
    TASK_LATENCY("system.require.latency", ERROR, "this requirement is not met: %s"),
    LATENCY_UNKNOWN("system.require.unknown", ERROR, "%s; give Tactus the C code, or pass the value on more directly"),
    ACTIONS_OVERLAP(
            "system.require.exclusive",
            ERROR,
            "this requirement fails, as %s; move one of the two actions to another time"),
    SYSTEM_MIXED(
            "system.mixed",
            ERROR,
            "a system that places or bounds PsyC agents cannot also have actors or controllers, because each kind"
                    + " gets its own generated C; split the system into two files"),
    PROPERTY_MISSING("system.property.missing", ERROR, "%s needs %s"),
    PROPERTY_MISPLACED("system.property.conflict", ERROR, "%s"),
    SIGNAL_SENDERS("system.signal.senders", ERROR, "'%s' %s, and a signal has only one sender; declare another signal"),
    SIGNAL_SILENT(
            "system.signal.silent",
            WARNING,
            "nothing sends '%s'; have a task send this signal, or declare it as a sensor"),
    BUS_MISSING(
            "system.bus",
            ERROR,
            "signal '%s' goes from node %s to node %s, but there is no bus; join the nodes with 'bus { latency TIME;"
                    + " }'"),
    WRONG_ARGUMENTS("system.arguments", ERROR, "%s"),
    CALL_MISMATCH("system.call.mismatch", ERROR, "this calls '%s', but %s defines '%s'; make the definition agree"),
    CALL_MISMATCH_HARMLESS(
            "system.call.mismatch",
            WARNING,
            "this calls '%s', but %s defines '%s'; the call works, but not in a file that includes the generated header"),
    CALL_UNDEFINED("system.call.undefined", WARNING, "no C file that Tactus has read defines '%s'; %s"),
    TRANSACTION_CHAIN("system.transaction.chain", ERROR, "%s"),
    TRANSACTION_UNSURE(
            "system.transaction.unsure",
            WARNING,
            "%s may leave '%s' unsent, and then the transaction misses its deadline; assign the signal on every path"),
    DEADLINE_MISSED(
            "system.deadline",
            ERROR,
            "%s may miss its deadline: %s; lower an execution time, or change the priorities"),
    EVENT_MISSED("system.event.missed", WARNING, "%s"),
    MACHINE_LOOP(
            "system.machine.loop",
            ERROR,
            "%s is an instantaneous loop, but machine %s needs all its inputs first;"
                    + " put a delay in the loop, or make the loop's machines nonstrict"),
    SYNCHRONY("system.synchrony", ERROR, "the synchrony hypothesis is not assured for %s: %s"),
    BONDS_WRONG("system.plant.bonds", ERROR, "%s needs %s"),
    CAUSALITY(
            "system.plant.causality",
            ERROR,
            "the causality has a conflict: %s; merge the two elements, or put a resistor between them"),
    ALGEBRAIC_LOOP("system.plant.loop", ERROR, "this is an algebraic loop: %s; %s"),
    TARGET_REFUSED("system.target", ERROR, "%s"),

    // Targets
    STAND_IN_GAP(
            "host.standin.incomplete",
            WARNING,
            "this stand-in replaces all of %s in virtual time, so nothing defines '%s' there; define it in a stand-in too"),
    STAND_IN_HIDDEN(
            "host.standin.hidden",
            WARNING,
            "this file includes the \"%s\" beside it and not the stand-in, because C looks beside a file first; move the"
                    + " header to an include folder, or give this file a stand-in too"),
    HOST_UNDECLARED_CALL(
            "host.undeclared",
            WARNING,
            "this file calls '%s' without declaring it, so the generated build adds the declaration; %s"),
    HOOK_UNLINKED(
            "host.unlinked",
            WARNING,
            "this file has its own main, so the file is not linked, and the port does not call the handler that the"
                    + " file defines; move the handler to another file"),
    NARROW_LONG(
            "cortex.long",
            WARNING,
            "%s on Cortex-M, where long, size_t and pointers have 32 bits and not the simulator's 64; use a type of"
                    + " fixed width, such as int64_t or int32_t"),
    UPPAAL_REFUSED("uppaal.range", ERROR, "%s is %s, but UPPAAL's clocks and integers stop near %s; %s"),
    UPPAAL_SKIPPED("uppaal.range", WARNING, "no timed automata are generated: %s"),
    FMU_REFUSED("fmu.unsupported", ERROR, "%s"),
    FMU_HIDDEN(
            "fmu.hidden",
            WARNING,
            "the FMU does not show '%s', as only the C compiler knows the length of an array in this variable"),
    FMU_STATIC(
            "fmu.static",
            WARNING,
            "a function uses '%s', so all instances of the FMU share this variable, and neither a reset nor a saved"
                    + " state includes it; keep it in an agent, and pass its address"),
    FMU_START(
            "fmu.start",
            WARNING,
            "only the C compiler knows the initial value of '%s', so the FMU's description says 0, and an importer"
                    + " may then set the variable to 0; write the value as a number"),
    FMU_COMPILER("fmu.compiler", ERROR, "the binary of the FMU cannot be built: %s"),
    SIMULINK_REFUSED("simulink.unsupported", ERROR, "%s"),
    ESTEREL_OPAQUE(
            "esterel.opaque",
            WARNING,
            "the Esterel passes values to '%s', which is wrong if this is a macro that changes them; declare it if it is a function"),
    ESTEREL_ONLY_PSYC("esterel.unsupported", ERROR, "the esterel target accepts only PsyC"),
    GENERATOR_FAILED("generator.failed", ERROR, "the target '%s' cannot generate this program: %s"),
    GENERATOR_WARNING("generator.warning", WARNING, "the target '%s' warns: %s"),
    ESTEREL_REFUSED("esterel.unsupported", ERROR, "Esterel v5 cannot express %s"),

    // Simulating and running
    NEEDS_HOST("sim.host", ERROR, "%sthe simulator needs %s, which only the C compiler knows; %s%s"),
    NEEDS_UNREAD("sim.host", ERROR, "%sthe simulator needs %s, but %s. If the C is right as it is, %s%s"),
    HOST_SKIPPED("sim.host.skipped", WARNING, "%sthe simulation goes on without what this does, because %s"),
    HOST_MAY_WRITE(
            "sim.host.effect",
            WARNING,
            "the simulator skips this call, so the simulation misses what '%s' writes through this pointer; %s"),
    HOST_FLOOD("sim.output", WARNING, "%sthe C has printed %s bytes in one go, and the simulator drops the rest%s"),
    SENSOR_EARLY(
            "sim.sensor.period",
            WARNING,
            "%s breaks the period of sensor '%s': events come at %s s and %s s, less than %s s apart, so the timing"
                    + " analysis does not cover this run; declare a shorter period"),
    NODES_SHARE(
            "sim.host.shared",
            WARNING,
            "%s on node %s may change '%s', which %s uses on node %s; in virtual time the nodes share that variable, but"
                    + " in real time each has its own, so send a signal or give each node its own variable"),
    RUNTIME_FAULT("sim.fault", ERROR, "%s%s"),
    SIGNED_OVERFLOW(
            "sim.overflow", WARNING, "%sthe result does not fit '%s' and wraps; use a wider or unsigned type%s"),
    ASSERTION_FAILED("sim.assert", ERROR, "%sthe assertion '%s' is false%s"),
    UNSPECIFIED("sim.unspecified", WARNING, "%s%s, so the compiled C may give another result%s"),
    ENDLESS_ACTION("sim.endless", ERROR, "%s%s after %s steps; check this loop's condition%s%s"),
    STREAM_OVERFLOW(
            "psyc.stream.overflow",
            ERROR,
            "at date %s, agent %s overflows stream '%s', which holds %s messages; raise its capacity or pop more"),
    ZENO("sim.zeno", ERROR, "time does not get past %s s: %s"),
    DIVERGES(
            "sim.diverges",
            ERROR,
            "at %s s the plant diverges: %s; check its equations and its controller, or take a shorter step"),
    DEADLOCK(
            "sim.deadlock", ERROR, "at %s s there is a deadlock: %s; write the actuators in one order, or add a mutex"),
    INPUTS_FORMAT("inputs.format", ERROR, "%s"),
    INPUTS_SIGNAL("inputs.signal", ERROR, "'%s' is not an input: %s"),
    INPUTS_VALUE("inputs.value", ERROR, "'%s' is not a value for '%s': %s"),
    SOURCE_SILENT(
            "inputs.source",
            WARNING,
            "source '%1$s' never ticks, so no agent on this source runs;"
                    + " give the source's ticks with --inputs, as rows 'DATE,%1$s'"),

    // Output
    OUTPUT_CONFLICT(
            "output.conflict",
            ERROR,
            "%s, so the file is left unchanged and nothing is generated; move or delete the file"),
    OUTPUT_ORPHANED("output.orphaned", WARNING, "%s"),
    OUTPUT_FAILED("output.unwritable", ERROR, "cannot write to this path: %s");

    private final String code;
    private final Severity severity;
    private final String template;

    Problem(String code, Severity severity, String template) {
        this.code = code;
        this.severity = severity;
        this.template = template;
    }

    public String code() {
        return code;
    }

    public Severity severity() {
        return severity;
    }

    /** Returns whether this problem keeps a text from being parsed completely. */
    public boolean isAboutText() {
        return this == UNPUBLISHED
                || this == DIRECTIVE
                || isAboutImport()
                || this != INCLUDE_DIFFERS && code.matches("\\w+\\.(syntax|directive|include|macro).*");
    }

    /** Returns whether this problem says that an imported file cannot be read. */
    public boolean isAboutImport() {
        return this == IMPORT_UNREADABLE || this == SYSTEM_IMPORT_UNREADABLE;
    }

    public Diagnostic at(Place place, Object... arguments) {
        return new Diagnostic(
                this, place, Arrays.stream(arguments).map(String::valueOf).toList());
    }

    public String message(Object... arguments) {
        return String.format(Locale.ROOT, template, arguments);
    }
}

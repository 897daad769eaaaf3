package org.tactus.codegen.c

import java.util.Set
import org.tactus.core.c.CType
import org.tactus.core.c.EnumType
import org.tactus.core.c.Expr
import org.tactus.core.c.ExprVisitor
import org.tactus.core.c.FloatType
import org.tactus.core.c.Ilp32
import org.tactus.core.c.Initial
import org.tactus.core.c.IntegerType
import org.tactus.core.c.Numbers
import org.tactus.core.c.Operator
import org.tactus.core.c.StructType
import org.tactus.core.c.TypeSpelling
import org.tactus.core.c.Types
import org.tactus.core.c.Variable

import static extension org.tactus.codegen.c.ExplicitSyntax.*

/** Prints expressions, initial values and types as C. Outside an agent, `agent` and `agentName` are null. */
class ExpressionPrinter implements TypeSpelling, ExprVisitor<String> {
    static val int ASSIGNMENT = 2
    static val int CHOICE = 3
    static val int PREFIX = 14
    static val int POSTFIX = 15

    val CNames names
    val AgentNames agent
    val String agentName
    /** The variables whose own names are macros at the moment. */
    val Set<Variable> named = newHashSet

    new(CNames names, AgentNames agent, String agentName) {
        this.names = names
        this.agent = agent
        this.agentName = agentName
    }

    override String nameOf(CType.Alias alias) { names.of(alias, alias.name) }

    override String tagOf(StructType struct) { names.of(struct, struct.tag) }

    override String tagOf(EnumType enumeration) { names.of(enumeration, enumeration.tag) }

    override String hostLength(Expr length) { value(length) }

    def String spell(CType type) { declare(type, "") }

    /** Prints an expression for use as an argument, or on the right of an assignment. */
    def String value(Expr expression) { expression.within(ASSIGNMENT) }

    def String condition(Expr expression) { expression.truth(ASSIGNMENT) }

    /** Prints an expression as a statement. An unused value is cast to void. */
    def String effect(Expr expression) {
        switch expression {
            Expr.Step case expression.type.plain === IntegerType.BOOL: expression.asAssignment
            Expr.Assign, Expr.Step, Expr.Call, Expr.StreamCall: expression.text
            // A macro may be a whole statement, which takes neither a cast nor parentheses.
            Expr.Host case expression.type === CType.UNKNOWN: expression.text
            Expr.Expanded: expression.withCaptured[use.effect]
            Expr.Binary case expression.operator === Operator.COMMA:
                expression.left.effect + ", " + expression.right.effect
            default: if (expression.type.isVoid) expression.text else "(void)" + expression.within(PREFIX)
        }
    }

    /** Prints an integer operand. A char or a truth value is cast to int, because a compiler would warn of it. */
    def String number(Expr expression, int level) {
        if (expression.isOddNumber) "(int)" + expression.within(PREFIX) else expression.within(level)
    }

    def String initial(Initial initial, CType type) {
        switch initial {
            Initial.Value: initial.value.value
            Initial.Parts: {
                val parts = initial.given
                if (parts.empty || Types.isNamedByHost(type) && initial.isPlainZero) {
                    // A host type that is a scalar to Tactus, such as va_list, need not be one to the compiler.
                    return if (type.isScalar && !Types.isNamedByHost(type)) "0" else "{ 0 }"
                }
                val dense = parts.lastOrNull.index == parts.size - 1
                parts.join("{ ", ", ", " }")[part(it, type, dense)]
            }
        }
    }

    /** Prints a compound literal, which needs braces even around a single value. */
    def String literal(CType type, Initial value) {
        val text = initial(value, type)
        "(" + type.spell + ")" + if (text.startsWith("{")) text else "{ " + text + " }"
    }

    /** Prints a pointer to a copy of a value. The value must not be an array. */
    def String pointerTo(Expr expression, CType type) {
        "(" + new CType.Array(type, 1).spell + "){ " + expression.value + " }"
    }

    def private static given(Initial.Parts initial) { initial.parts.filter[index < 0 || !it.value.expressions.empty].toList }

    /** Returns whether an initializer is `{ 0 }`, which fits a type whatever members a compiler finds in it. */
    def private static boolean isPlainZero(Initial initial) {
        switch initial {
            Initial.Value: initial.value.written instanceof Expr.Constant && (initial.value.written as Expr.Constant).bits == 0
            Initial.Parts: initial.parts.size == 1 && initial.parts.head.index == 0 && initial.parts.head.value.isPlainZero
            default: false
        }
    }

    def private String part(Initial.Part part, CType owner, boolean dense) {
        val plain = owner.plain
        if (part.index < 0) {
            val path = part.designators.join("")[if (member !== null) "." + member else "[" + index.value + "]"]
            (if (path.empty) "" else path + " = ") + initial(part.value, CType.UNKNOWN)
        } else if (plain instanceof StructType) {
            val field = plain.fields.get(part.index as int)
            // No designator can name an anonymous member, so its own members are named instead.
            if (field.isAnonymous) return (part.value as Initial.Parts).given.join(", ")[part(it, field.type, false)]
            "." + names.member(plain, field.name) + " = " + initial(part.value, field.type)
        } else {
            (if (dense) "" else "[" + part.index + "] = ") + initial(part.value, Types.target(owner))
        }
    }

    def private String within(Expr expression, int level) {
        if (expression instanceof Expr.Convert) {
            if (!expression.isShown) {
                val toBool = expression.type.plain === IntegerType.BOOL
                return if (toBool) expression.operand.truth(level) else expression.operand.within(level)
            }
        }
        if (expression.precedence < level) "(" + expression.text + ")" else expression.text
    }

    def private String truth(Expr expression, int level) {
        if (!expression.isOddCondition) return expression.within(level)
        val text = expression.within(PREFIX) + " != 0"
        if (level > Operator.NOT_EQUAL.precedence) "(" + text + ")" else text
    }

    /**
     * Prints an operand that C converts to a common type with another operand. A change of sign becomes a cast, unless
     * the common type depends on a header.
     */
    def private String balanced(Expr expression, Expr other, int level) {
        if (!expression.dropsSign || expression.involvesHost || other.involvesHost) expression.beside(other, level)
        else "(" + Ilp32.fixed(expression.type).spell + ")" + expression.within(PREFIX)
    }

    /** Prints an operand without the cast of a constant, if a header decides the other operand's type. */
    def private String beside(Expr expression, Expr other, int level) {
        (if (expression.written !== expression && other.involvesHost) expression.written else expression).within(level)
    }

    def private int precedence(Expr expression) {
        switch expression {
            Expr.Binary: expression.operator.precedence
            Expr.Assign: ASSIGNMENT
            Expr.Choice: CHOICE
            Expr.Step: if (expression.prefix) PREFIX else POSTFIX
            Expr.Constant: if (expression.spelling === null) PREFIX else POSTFIX
            Expr.Unary, Expr.Convert, Expr.Dereference, Expr.Address, Expr.SizeOf: PREFIX
            default: POSTFIX
        }
    }

    def private String text(Expr expression) { expression.accept(this) }

    override String visit(Expr.Constant it) { spelling ?: computed }

    override String visit(Expr.Text it) { CText.bytes(bytes) }

    override String visit(Expr.EnumValue it) { names.of(constant, constant.name) }

    override String visit(Expr.Read it) {
        if (named.contains(variable)) variable.name else names.of(variable, null) ?: agent.access(variable)
    }

    override String visit(Expr.Host it) {
        val text = if (namesType) symbol.type.spell else names.of(symbol, name)
        if (parenthesized) "(" + text + ")" else text
    }

    def private static boolean namesType(Expr it) {
        if (it instanceof Expr.Host) symbol !== null && symbol.namesType else false
    }

    override String visit(Expr.Unary it) { unary }

    override String visit(Expr.Binary it) { binary }

    override String visit(Expr.Assign it) {
        target.within(PREFIX) + " " + (operator?.symbol ?: "") + "= "
            + (if (operator !== null && target.involvesHost) it.value.written else it.value).value
    }

    override String visit(Expr.Step it) { step }

    override String visit(Expr.Choice it) {
        val test = it.condition.truth(if (it.condition.isTest) CHOICE + 1 else PREFIX)
        test + " ? " + then.balanced(otherwise, CHOICE) + " : " + otherwise.balanced(then, CHOICE)
    }

    override String visit(Expr.Convert it) {
        "(" + (if (explicit) type else Ilp32.fixed(type)).spell + ")" + if (type.plain === IntegerType.BOOL) operand.truth(PREFIX)
            else operand.within(PREFIX)
    }

    override String visit(Expr.Call it) { callee.within(POSTFIX) + "(" + arguments.join(", ")[value] + ")" }

    override String visit(Expr.Member it) { member }

    override String visit(Expr.Index it) { array.within(POSTFIX) + "[" + index.number(ASSIGNMENT) + "]" }

    override String visit(Expr.Dereference it) { "*" + pointer.within(PREFIX) }

    override String visit(Expr.Address it) { "&" + object.within(PREFIX) }

    override String visit(Expr.SizeOf it) {
        // A function's variable may be out of scope here, or left out because nothing else uses it.
        val namesOwn = unevaluated !== null && unevaluated.contains[it instanceof Expr.Host && names.of((it as Expr.Host).symbol, null) !== null]
        val isShown = measured === CType.UNKNOWN || unevaluated !== null && unevaluated.involvesHost && !namesOwn
        "sizeof(" + (if (isShown) unevaluated.value else measuredType.spell) + ")"
    }

    override String visit(Expr.Literal it) { compound }

    override String visit(Expr.Expanded it) {
        if (use === meaning) "(" + use.within(0) + ")" else withCaptured[use.within(0)]
    }

    /** Prints the use of a macro where the variables that its definition names have those names, as locals do. */
    def private String withCaptured(Expr.Expanded macro, (Expr.Expanded)=>String print) {
        val members = macro.captured.filter[storage !== Variable.Storage.AUTOMATIC && storage !== Variable.Storage.CONSTANT].toList
        if (members.empty) return print.apply(macro)
        val definitions = members.join("")["\n#define " + name + " (" + agent.access(it) + ")"]
        named += members
        val text = print.apply(macro)
        named.clear
        definitions + "\n" + text + members.join("")["\n#undef " + name] + "\n"
    }

    override String visit(Expr.Statements it) {
        throw new IllegalArgumentException("only the meaning of a macro has statements: " + place)
    }

    override String visit(Expr.StreamCall it) { streamCall }

    /**
     * Returns the type that sizeof measures. An operation on an int64_t has the type long in the simulator, but long
     * may be too small on another processor.
     */
    def private static CType measuredType(Expr.SizeOf it) {
        if (unevaluated !== null && measured.isInteger && Ilp32.of(unevaluated).size == Long.BYTES) Ilp32.fixed(measured)
        else measured
    }

    /** Prints a value that the program does not spell out, such as the value of a const variable in a case label. */
    def private String computed(Expr.Constant it) {
        val arithmetic = type.asArithmetic
        val digits = Numbers.format(arithmetic, bits)
        val number = switch arithmetic {
            FloatType case !Double.isFinite(FloatType.value(bits)):
                "(" + digits.replace("inf", "1").replace("nan", "0") + ".0 / 0.0)"
            FloatType: digits + (if (digits.matches("-?\\d+")) ".0" else "") + if (arithmetic.size == 4) "f" else ""
            IntegerType case !arithmetic.signed: digits + "u"
            case bits == Long.MIN_VALUE: "INT64_MIN"
            case bits == Integer.MIN_VALUE: "INT32_MIN"
            default: digits
        }
        if (arithmetic === IntegerType.INT || arithmetic === FloatType.DOUBLE) number else "(" + Ilp32.fixed(type).spell + ")" + number
    }

    def private String unary(Expr.Unary it) {
        val symbol = String.valueOf(operator)
        val text = switch symbol {
            case "!": operand.truth(PREFIX)
            case "~": operand.number(PREFIX)
            default: operand.within(PREFIX)
        }
        if (symbol != "!" && text.startsWith(symbol)) symbol + "(" + text + ")" else symbol + text
    }

    def private String binary(Expr.Binary it) {
        if (operator === Operator.COMMA) return left.effect + ", " + right.value
        val leftLevel = if (left.needsParenthesesUnder(operator)) POSTFIX else operator.precedence
        val rightLevel = if (right.needsParenthesesUnder(operator)) POSTFIX else operator.precedence + 1
        val symbol = " " + operator.symbol + " "
        if (operator.logical) left.truth(leftLevel) + symbol + right.truth(rightLevel)
        else if (operator.comparison) left.balanced(right, leftLevel) + symbol + right.balanced(left, rightLevel)
        else left.beside(right, leftLevel) + symbol + right.beside(left, rightLevel)
    }

    def private String step(Expr.Step it) {
        val symbol = operator.symbol + operator.symbol
        if (prefix && type.plain === IntegerType.BOOL) "(" + asAssignment + ")"
        else if (prefix) symbol + target.within(PREFIX) else target.within(POSTFIX) + symbol
    }

    /** Prints ++ or -- as an assignment, because compilers warn of those operators on a bool. */
    def private String asAssignment(Expr.Step it) { target.within(PREFIX) + " " + operator.symbol + "= 1" }

    def private String member(Expr.Member it) {
        val whole = owner.named
        val selected = names.member(owner.type, name)
        // The second argument of offsetof is a member of a type.
        if (whole.namesType) return selected
        if (whole instanceof Expr.Dereference) whole.pointer.within(POSTFIX) + "->" + selected
        else whole.within(POSTFIX) + "." + selected
    }

    /** Returns the object that C code names to reach a member, which is never an anonymous member. */
    def private static Expr named(Expr object) {
        switch object {
            Expr.Member case object.field !== null && object.field.isAnonymous: object.owner.named
            default: object
        }
    }

    def private String compound(Expr.Literal it) {
        val text = literal(type, it.value)
        if (object.storage !== Variable.Storage.KEPT) return text
        val home = agent.access(object)
        '''(*(«new CType.Pointer(type).spell»)tactus_copy(&«home», &«text», sizeof «home»))'''
    }

    def private String streamCall(Expr.StreamCall it) {
        val queue = names.generated("stream", stream)
        switch operation {
            case PUSH: {
                val outbox = names.generated("outbox", agentName, stream)
                '''tactus_push(«agent.action», «outbox», «pointerTo(argument, messageType)»)'''
            }
            case POP: '''tactus_pop(«agent.action», «queue», «argument.value»)'''
            case AVAILABLE: '''tactus_available(«agent.action», «queue»)'''
        }
    }
}

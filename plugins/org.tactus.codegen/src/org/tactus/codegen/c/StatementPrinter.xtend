package org.tactus.codegen.c

import org.tactus.core.c.CType
import org.tactus.core.c.Initial
import org.tactus.core.c.Types
import org.tactus.core.flow.Node
import org.tactus.core.psyc.Stmt
import org.tactus.core.psyc.StmtVisitor

/** Prints the statements that an agent's body and a function have in common, in the shape that the user gave them. */
package abstract class StatementPrinter implements StmtVisitor<CharSequence> {
    protected val extension ExpressionPrinter printer
    protected val extension LineMap lines
    protected val AgentNames names

    /** In a function, `agentName` is null. */
    new(PrintContext context, AgentNames names, String agentName) {
        this.printer = new ExpressionPrinter(context.names, names, agentName)
        this.lines = context.lines
        this.names = names
    }

    /** Returns the C that runs first on one way out of a branch. */
    def protected abstract String release(Stmt branch, int way)

    def protected CharSequence misplaced(Stmt statement) {
        throw new IllegalArgumentException("the lowering refuses this statement: " + statement.place)
    }

    /** Returns the C that gives a variable its initial value. The C also declares a variable that is on the stack. */
    def CharSequence initialise(Stmt.Declare it) {
        val home = names.access(variable)
        val type = Types.unqualified(variable.type)
        val given = it.value
        // A typedef of the host may hold its const itself.
        val staysConst = variable.type.isConst && Types.isNamedByHost(type)
        val address = (if (staysConst) "(void *)&" else "&") + home
        // A header's type may be a scalar only to Tactus, as va_list is.
        val mayBeAnything = given.expressions.empty && Types.isNamedByHost(type)
        if (names.declares(it)) {
            '''«declare(if (names.isDeclaredTwice(variable)) type else variable.type, home)» = «IF mayBeAnything»{ 0 }«ELSE»«initial(given, type)»«ENDIF»'''
        } else if (type.isScalar && (given instanceof Initial.Value || !Types.isNamedByHost(type))
            || given instanceof Initial.Value && type.assignable && !staysConst) {
            '''«home» = «initial(given, type)»'''
        } else if (given.expressions.empty) {
            '''tactus_clear(«address», sizeof «home»)'''
        } else if (type.assignable && !type.isOpaque && !staysConst) {
            '''«home» = «literal(type, given)»'''
        } else {
            val whole = given instanceof Initial.Value && !type.isArray
            val source = if (whole) pointerTo(given.expressions.head, type) else "&" + literal(type, given)
            '''tactus_copy(«address», «source», sizeof «home»)'''
        }
    }

    def private static boolean assignable(CType type) { !type.isArray && !Types.anyPart(type)[isConst] }

    /** Returns whether a block ends with a jump, so that control never reaches the end of the block. */
    def protected boolean leaves(Stmt.Block block) {
        switch block.statements.lastOrNull {
            Stmt.Break, Stmt.Continue, Stmt.Jump, Stmt.EndBody, Stmt.Return, Stmt.Goto: true
            default: false
        }
    }

    def protected CharSequence contents(Stmt.Block block) '''
        «FOR statement : block.statements»
            «statement.statement»
        «ENDFOR»
    '''

    def private CharSequence statement(Stmt statement) { statement.accept(this) }

    override CharSequence visit(Stmt.Block it) '''
        {
            «contents»
        }
    '''

    override CharSequence visit(Stmt.Declare it) '''«place.at»«initialise»;«IF unused» (void)«names.access(variable)»;«ENDIF»'''

    override CharSequence visit(Stmt.Evaluate it) '''«place.at»«expression.effect»;'''

    override CharSequence visit(Stmt.If it) '''«place.at»«branch»'''

    override CharSequence visit(Stmt.Loop it) { loop }

    override CharSequence visit(Stmt.Switch it) { select }

    override CharSequence visit(Stmt.Break it) { "break;" }

    override CharSequence visit(Stmt.Continue it) { "continue;" }

    def private boolean unused(Stmt.Declare it) {
        names.declares(it) && !names.isRead(variable)
    }

    def private CharSequence branch(Stmt.If it) {
        val release = release(Node.Way.NOT_TAKEN)
        val chained = if (release.empty && otherwise.statements.size == 1) otherwise.statements.head
        '''
            if («it.condition.condition») {
                «release(Node.Way.TAKEN)»
                «then.contents»
            «IF chained instanceof Stmt.If»
                «chained.place.at»} else «chained.branch»
            «ELSEIF release.empty && otherwise.statements.empty»
                }
            «ELSE»
                } else {
                    «release»
                    «otherwise.contents»
                }
            «ENDIF»
        '''
    }

    def private CharSequence loop(Stmt.Loop it) {
        val first = init.statements.head
        val inline = switch first {
            case init.statements.size != 1: null
            Stmt.Declare: if (!first.unused) first.initialise
            Stmt.Evaluate: first.expression.effect
        }
        if (inline !== null || first === null) return rounds(inline)
        '''
            {
                «init.contents»
                «rounds(null)»
            }
        '''
    }

    def private CharSequence rounds(Stmt.Loop it, CharSequence inline) {
        val test = it.condition?.condition
        val head = if (!testsFirst) "do"
            else if (inline === null && step === null && test !== null) '''while («test»)'''
            else '''for («inline»; «test»; «step?.effect»)'''
        '''
            «place.at»«head» {
                «release(Node.Way.TAKEN)»
                «it.body.contents»
            «IF testsFirst»}«ELSE»«it.condition.place.at»} while («test»);«ENDIF»
            «release(Node.Way.NOT_TAKEN)»
        '''
    }

    def private CharSequence select(Stmt.Switch it) '''
        «place.at»switch («it.value.number(0)») {
        «FOR way : 0 ..< sections.size»
            «val section = sections.get(way)»
            «val fallsInto = way > 0 && !sections.get(way - 1).body.leaves»
            «IF fallsInto»
                «"    "»/* fall through */
            «ENDIF»
            «FOR label : section.labels»
                «IF !fallsInto && label === section.labels.head»«section.body.place.at»«ENDIF»case «label.value»:
            «ENDFOR»
            «IF section.isDefault»
                default:
            «ENDIF»
                «release(way)»
                «IF section.body.startsWithDeclaration»
                    ;
                «ENDIF»
                «section.body.contents»
            «IF way == sections.size - 1 && !section.body.leaves»
                «"    "»break;
            «ENDIF»
        «ENDFOR»
        }
    '''

    /** Returns whether a section needs an empty statement, because C99 lets no label stand before a declaration. */
    def private boolean startsWithDeclaration(Stmt.Block section) {
        val first = section.statements.head
        first instanceof Stmt.Declare && names.declares(first as Stmt.Declare)
    }
}

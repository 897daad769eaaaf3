package org.tactus.codegen.c

import java.util.Map
import java.util.Set
import java.util.SortedSet
import org.tactus.core.c.CType
import org.tactus.core.c.Initial
import org.tactus.core.c.Types
import org.tactus.core.c.Variable
import org.tactus.core.flow.Node
import org.tactus.core.psyc.Agent
import org.tactus.core.psyc.Stmt
import org.tactus.core.psyc.StmtVisitor
import org.tactus.core.time.Constraint

/**
 * Prints the statements of one body, in the shape that the user gave them. An advance becomes a return, followed by a
 * label at which the agent resumes.
 */
package class BodyPrinter implements StmtVisitor<CharSequence> {
    val extension ExpressionPrinter printer
    val extension LineMap lines
    val TimeTables times
    val CNames fileNames
    val AgentNames names
    val Agent agent
    val int body
    val Set<Integer> entered
    /** The bodies that can follow this body. */
    val SortedSet<Integer> followers = newTreeSet(null)

    /** The printer adds to `entered` each body that the printed code jumps to. */
    new(PrintContext context, AgentNames names, Agent agent, int body, Set<Integer> entered) {
        this.printer = new ExpressionPrinter(context.names, names, agent.name)
        this.lines = context.lines
        this.times = context.times
        this.fileNames = context.names
        this.names = names
        this.agent = agent
        this.body = body
        this.entered = entered
        followers += body
        agent.behaviour.bodies.get(body).block.walk[if (it instanceof Stmt.Next) followers += it.body]
    }

    def boolean choosesNext() { followers.size > 1 }

    def String label(int index) { "body_" + agent.behaviour.bodies.get(index).name }

    def String constant(int index) { fileNames.generated("body", agent.name, agent.behaviour.bodies.get(index).name) }

    def CharSequence print() {
        val block = agent.behaviour.bodies.get(body).block
        '''
            «IF choosesNext»
                «nextBody» = «body.constant»;
            «ENDIF»
            «block.contents»
            «IF !block.leaves»
                «leave»
            «ENDIF»
        '''
    }

    /** Returns the C that gives a variable its initial value. The C also declares a variable that is on the stack. */
    def CharSequence initialise(Stmt.Declare it) {
        val home = names.access(variable)
        val type = Types.unqualified(variable.type)
        val given = it.value
        if (variable.storage === Variable.Storage.AUTOMATIC) {
            '''«declare(variable.type, home)» = «initial(given, type)»'''
        } else if (type.isScalar || given instanceof Initial.Value && type.assignable) {
            '''«home» = «initial(given, type)»'''
        } else if (given.expressions.empty) {
            '''tactus_clear(&«home», sizeof «home»)'''
        } else if (type.assignable && !type.isOpaque) {
            '''«home» = «literal(type, given)»'''
        } else {
            val whole = given instanceof Initial.Value && !type.isArray
            val source = if (whole) pointerTo(given.expressions.head, type) else "&" + literal(type, given)
            '''tactus_copy(&«home», «source», sizeof «home»)'''
        }
    }

    def private static boolean assignable(CType type) { !type.isArray && !Types.anyPart(type)[isConst] }

    def private String nextBody() { names.self + "->" + AgentNames.NEXT_BODY }

    def private String enter(int index) {
        entered += index
        '''goto «index.label»;'''
    }

    def private CharSequence leave() {
        if (!choosesNext) return body.enter
        '''
            switch («nextBody») {
            «FOR other : followers.filter[it != body]»
                case «other.constant»: «other.enter»
            «ENDFOR»
            default: «body.enter»
            }
        '''
    }

    /** Returns whether a block ends with a jump, so that control never reaches the end of the block. */
    def private boolean leaves(Stmt.Block block) {
        switch block.statements.lastOrNull {
            Stmt.Break, Stmt.Continue, Stmt.Jump, Stmt.EndBody: true
            default: false
        }
    }

    def private CharSequence contents(Stmt.Block block) '''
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

    override CharSequence visit(Stmt.Advance it) { advance }

    override CharSequence visit(Stmt.Next it) { if (choosesNext) '''«nextBody» = «it.body.constant»;''' else "" }

    override CharSequence visit(Stmt.Jump it) { it.body.enter }

    override CharSequence visit(Stmt.EndBody it) { leave }

    override CharSequence visit(Stmt.Return it) { "return" + (if (it.value === null) "" else " " + it.value.value) + ";" }

    override CharSequence visit(Stmt.Label it) { name + ":;" }

    override CharSequence visit(Stmt.Goto it) { "goto " + it.label + ";" }

    def private boolean unused(Stmt.Declare it) {
        variable.storage === Variable.Storage.AUTOMATIC && !names.isRead(variable)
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
                «section.body.contents»
            «IF way == sections.size - 1 && !section.body.leaves»
                «"    "»break;
            «ENDIF»
        «ENDFOR»
        }
    '''

    def private CharSequence advance(Stmt.Advance it) {
        val after = agent.schedule.after(it).mapValues[constraint]
        '''
            «place.at»tactus_advance(«names.action», «deadline.count», «times.pointerTo(deadline.clock)», «number», «after.choice»);
            return;«IF it.label !== null» /* @«it.label» */«ENDIF»
            resume_«number»:;
        '''
    }

    def private String release(Stmt branch, int way) {
        val constraints = agent.schedule.release(branch, way)
        if (constraints.empty) "" else '''tactus_release(«names.action», «constraints.choice»);'''
    }

    /** Returns the C for a constraint, which may depend on the next body. Code that never runs gets NULL. */
    def private String choice(Map<Integer, Constraint> byFollower) {
        if (byFollower.empty) return "NULL"
        val usual = byFollower.values.lastOrNull
        byFollower.filter[follower, constraint|constraint != usual].entrySet.join("") [
            '''«nextBody» == «key.constant» ? «times.nameOf(it.value)» : '''
        ] + times.nameOf(usual)
    }
}

package org.tactus.codegen.c

import java.util.Map
import java.util.Set
import java.util.SortedSet
import org.tactus.core.psyc.Agent
import org.tactus.core.psyc.Stmt
import org.tactus.core.time.Constraint

/**
 * Prints the statements of one body, in the shape that the user gave them. An advance becomes a return, followed by a
 * label at which the agent resumes.
 */
package class BodyPrinter extends StatementPrinter {
    val TimeTables times
    val CNames fileNames
    val Agent agent
    val int body
    val Set<Integer> entered
    /** The bodies that can follow this body. */
    val SortedSet<Integer> followers = newTreeSet(null)

    /** The printer adds to `entered` each body that the printed code jumps to. */
    new(PrintContext context, AgentNames names, Agent agent, int body, Set<Integer> entered) {
        super(context, names, agent.name)
        this.times = context.times
        this.fileNames = context.names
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

    override CharSequence visit(Stmt.Advance it) { advance }

    override CharSequence visit(Stmt.Next it) { if (choosesNext) '''«nextBody» = «it.body.constant»;''' else "" }

    override CharSequence visit(Stmt.Jump it) { it.body.enter }

    override CharSequence visit(Stmt.EndBody it) { leave }

    override CharSequence visit(Stmt.Return it) { misplaced }

    override CharSequence visit(Stmt.Label it) { misplaced }

    override CharSequence visit(Stmt.Goto it) { misplaced }

    def private CharSequence advance(Stmt.Advance it) {
        val after = agent.schedule.after(it).mapValues[constraint]
        '''
            «lines.at(place)»tactus_advance(«names.action», «deadline.count», «times.pointerTo(deadline.clock)», «number», «after.choice»);
            return;«IF it.label !== null» /* @«it.label» */«ENDIF»
            resume_«number»:;
        '''
    }

    override protected String release(Stmt branch, int way) {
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

package org.tactus.codegen.c

import java.util.Set
import org.tactus.core.c.CType
import org.tactus.core.host.Definition
import org.tactus.core.host.HostSymbol
import org.tactus.core.psyc.Stmt

/** Prints the definition of one function of the PsyC files. */
package class FunctionPrinter extends StatementPrinter {
    val CNames fileNames
    val HostSymbol symbol
    val Definition.Readable body
    val Set<String> targets = newHashSet

    new(PrintContext context, HostSymbol symbol, Definition.Readable body) {
        super(context, new AgentNames(body, context.names), null)
        this.fileNames = context.names
        this.symbol = symbol
        this.body = body
        body.block.walk[if (it instanceof Stmt.Goto) targets += label]
    }

    def CharSequence print() {
        val type = symbol.type as CType.Function
        val parameters = body.parameters.map[declare(it.type, names.access(it))] + if (type.variadic) #["..."] else #[]
        val head = fileNames.of(symbol, null) + "(" + (if (parameters.empty) "void" else parameters.join(", ")) + ")"
        val unused = body.parameters.reject[names.isRead(it)]
        '''
            «symbol.place.at»«IF !fileNames.isInHeader(symbol)»static «ENDIF»«declare(type.result, head)» {«FOR it : unused» (void)«names.access(it)»;«ENDFOR»
                «body.block.contents»
            }
        '''
    }

    override protected String release(Stmt branch, int way) { "" }

    override CharSequence visit(Stmt.Return it) '''«place.at»return«IF it.value !== null» «it.value.value»«ENDIF»;'''

    override CharSequence visit(Stmt.Label it) { if (targets.contains(name)) names.label(name) + ":;" else "" }

    override CharSequence visit(Stmt.Goto it) '''goto «names.label(label)»;'''

    override CharSequence visit(Stmt.Advance it) { misplaced }

    override CharSequence visit(Stmt.Next it) { misplaced }

    override CharSequence visit(Stmt.Jump it) { misplaced }

    override CharSequence visit(Stmt.EndBody it) { misplaced }
}

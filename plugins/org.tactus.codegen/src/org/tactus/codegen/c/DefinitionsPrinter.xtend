package org.tactus.codegen.c

import java.util.List
import java.util.Set
import org.tactus.core.c.Expr
import org.tactus.core.host.Definition
import org.tactus.core.host.HostSymbol
import org.tactus.core.host.Uses

/** Prints the functions that the PsyC files define, and the variables that those functions keep between calls. */
package class DefinitionsPrinter {
    val PrintContext context
    val CNames names
    val extension ExpressionPrinter printer
    val List<HostSymbol> symbols

    new(PrintContext context) {
        this.context = context
        names = context.names
        printer = context.printer
        symbols = names.definitions
    }

    def CharSequence prototypes() {
        val shown = symbols.filter[names.isInHeader(it)]
        '''
            «IF !shown.empty»
                /* The application defines these. */
                «CppSpelling.forBoth(shown.join("")[context.lines.at(place) + declaration + ";\n"])»
                «LineMap.OWN_LINES»

            «ENDIF»
        '''
    }

    /** Prints all declarations before the first definition, because PsyC allows any order. */
    def CharSequence definitions() {
        val variables = symbols.filter[Uses.bodyOf(it).empty].toList
        val Set<HostSymbol> pointedAt = newHashSet
        variables.flatMap[Uses.expressionsOf(it)].forEach[walk[if (it instanceof Expr.Host) pointedAt += symbol]]
        val declared = symbols.filter[if (Uses.bodyOf(it).empty) pointedAt.contains(it) else !names.isInHeader(it)]
        '''
            «IF !symbols.empty»
                /* ---- The functions, and the variables that they keep ----------------------------------------- */

                «FOR it : declared»
                    «context.lines.at(place)»static «declaration»;
                «ENDFOR»
                «FOR it : variables»
                    «context.lines.at(place)»static «declaration»«initializer(definition.get as Definition.Data)»;
                «ENDFOR»
                «FOR it : symbols.filter[Uses.bodyOf(it).present]»

                    «new FunctionPrinter(context, it, Uses.bodyOf(it).get).print»
                «ENDFOR»
                «LineMap.OWN_LINES»

            «ENDIF»
        '''
    }

    def private String declaration(HostSymbol it) { declare(type, names.of(it, null)) }

    def private String initializer(Definition.Data it) {
        if (it.value.expressions.empty) "" else " = " + initial(it.value, type)
    }
}

package org.tactus.codegen.uppaal

import java.util.IdentityHashMap
import java.util.Map
import org.tactus.codegen.text.Plain
import org.tactus.core.timed.Network

/** Writes a network of timed automata as a UPPAAL file, laid out and with its queries. */
class UppaalPrinter {
    val Network network
    val UppaalSyntax syntax
    val Map<Network.Location, String> ids = new IdentityHashMap

    private new(Network network) {
        this.network = network
        syntax = new UppaalSyntax(network)
        network.automata.forEach[locations.forEach[ids.put(it, "id" + ids.size)]]
    }

    def static String print(Network network) {
        Plain.file(new UppaalPrinter(network).document)
    }

    // Nothing is indented, because UPPAAL would show the indentation of a label's later lines.
    def private CharSequence document() '''
        <?xml version="1.0" encoding="utf-8"?>
        <!DOCTYPE nta PUBLIC '-//Uppaal Team//DTD Flat System 1.1//EN' 'http://www.it.uu.se/research/group/darts/uppaal/flat-1_2.dtd'>
        <nta>
        <declaration>«declarations.escaped»</declaration>
        «FOR automaton : network.automata»
            «automaton.template»
        «ENDFOR»
        <system>system «network.automata.join(", ")[syntax.of(name)]»;</system>
        <queries>
        «FOR query : network.queries»
            <query>
            <formula>«(query.quantifier + " " + syntax.of(query.formula)).escaped»</formula>
            <comment>«Plain.comment(query.comment).escaped»</comment>
            </query>
        «ENDFOR»
        </queries>
        </nta>
    '''

    def private CharSequence declarations() '''
        «FOR note : network.notes + syntax.renamings»
            // «Plain.comment(note)»
        «ENDFOR»

        «FOR it : network.declarations»
            «declaration»;«IF !comment.empty» // «Plain.comment(comment)»«ENDIF»
        «ENDFOR»
    '''

    /** Prints a declaration. A plain int has only 16 bits, so every integer gets an explicit range. */
    def private String declaration(Network.Declaration it) {
        switch kind {
            case CONSTANT: '''const int[0,«Math.max(1, value)»] «syntax.of(name)» = «value»'''
            case VARIABLE: '''int[«minimum»,«maximum»] «syntax.of(name)» = «value»'''
            case CLOCK: "clock " + syntax.of(name)
            case CHANNEL: "chan " + syntax.of(name)
        }
    }

    def private CharSequence template(Network.Automaton automaton) {
        val layout = new Layout(automaton, syntax)
        '''
            <template>
            <name>«syntax.of(automaton.name)»</name>
            «FOR location : automaton.locations»
                «val shape = layout.shapeOf(location)»
                <location id="«ids.get(location)»" «shape.points.head.position»>
                «shape.labels»
                «IF location.committed»
                    <committed/>
                «ENDIF»
                </location>
            «ENDFOR»
            <init ref="«ids.get(automaton.locations.head)»"/>
            «FOR edge : automaton.edges»
                «val shape = layout.shapeOf(edge)»
                <transition>
                <source ref="«ids.get(edge.from)»"/>
                <target ref="«ids.get(edge.to)»"/>
                «shape.labels»
                «FOR bend : shape.points»
                    <nail «bend.position»/>
                «ENDFOR»
                </transition>
            «ENDFOR»
            </template>
        '''
    }

    def private static CharSequence labels(Layout.Shape shape) '''
        «FOR it : shape.captions»
            «IF kind == "name"»
                <name «shape.cornerOf(it).position»>«text»</name>
            «ELSE»
                <label kind="«kind»" «shape.cornerOf(it).position»>«text.escaped»</label>
            «ENDIF»
        «ENDFOR»
    '''

    def private static String position(Layout.Point it) '''x="«x»" y="«y»"'''

    def private static String escaped(CharSequence text) {
        Plain.xml(text.toString)
    }
}

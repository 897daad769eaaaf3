package org.tactus.codegen.c

import java.util.List
import java.util.Map
import org.tactus.core.c.CType
import org.tactus.core.c.IntegerType
import org.tactus.core.c.StructType
import org.tactus.core.c.Types

/**
 * Describes the members of a host type. The compiler works out each size, offset and length, because another compiler
 * may lay the type out differently. A part's type may have no name, so each part is reached from a holder of the whole.
 */
package class HostLayouts {
    val CNames names
    val extension ExpressionPrinter printer
    val List<CharSequence> tables
    /** The table of each host type that is described so far, by the type's name in C. */
    val Map<String, String> known = newHashMap

    /** The printer adds its tables to `tables`, each after those that it refers to. */
    new(CNames names, ExpressionPrinter printer, List<CharSequence> tables) {
        this.names = names
        this.printer = printer
        this.tables = tables
    }

    /** Returns the table of a type that a trace shows as bytes. */
    def CharSequence describe(CType type, String name) {
        val scalars = type.scalars
        if (!type.hasLayout) return '''static const tactus_type «name» = { TACTUS_KIND_OF(«type.spell»), sizeof(«type.spell»), 1, NULL, NULL };'''
        '''static const tactus_type «name» = { TACTUS_BYTES, sizeof(«type.spell»), «scalars», «known.get(type.spell)», NULL };'''
    }

    /** Returns a C constant for the number of scalars in a type that a trace shows as bytes. */
    def String scalars(CType qualified) {
        val type = Types.unqualified(qualified)
        if (!type.hasLayout) return "1"
        val count = names.generated("scalars", type.spell)
        if (!known.containsKey(type.spell)) {
            val layout = names.generated("members", type.spell)
            known.put(type.spell, layout)
            val List<CharSequence> own = newArrayList
            val holder = names.generated("holder", type.spell)
            val table = table(type, holder, "value", own)
            tables += '''
                «IF type.mayDiffer»
                    /* An #if or a stand-in decides the members of «type.spell», so another build may not have them. */
                    #ifdef «CGenerator.HOST_MEMBERS»
                «ENDIF»
                typedef struct { «declare(type, "value")»; } «holder»;
                «FOR each : own»
                    «each»
                «ENDFOR»
                #define «layout» (&«table»)
                #define «count» («count(type, holder, "value")»)
                «IF type.mayDiffer»
                    #else
                    #define «layout» NULL
                    #define «count» 1
                    #endif
                «ENDIF»
            '''.toString
        }
        count
    }

    def private static boolean hasLayout(CType type) {
        switch plain : type.plain {
            CType.Array: plain.length > 0 && plain.size != 0
            StructType: !plain.shownFields.empty
            default: type.isPointer
        }
    }

    def private static boolean mayDiffer(CType type) { Types.anyPart(type)[plain instanceof StructType && (plain as StructType).conditional] }

    def private static String object(String holder, String path) '''((«holder» *)0)->«path»'''

    /** Adds the tables of the part at a path, and returns the name of the last one. */
    def private String table(CType type, String holder, String path, List<CharSequence> into) {
        val name = names.generated("part", holder.substring("psy_holder_".length), path)
        val object = object(holder, path)
        val size = '''sizeof «object», «count(type, holder, path)»'''
        val row = switch plain : type.plain {
            CType.Array: '''TACTUS_ARRAY, «size», &«table(plain.element, holder, path + "[0]", into)», NULL'''.toString
            StructType case plain.defined: {
                val rows = plain.shown.map[row(holder, path, into)].toList
                val fields = names.generated("members", name.substring("psy_".length))
                into += '''
                    static const tactus_field «fields»[] = {
                        «FOR each : rows»
                            «each»,
                        «ENDFOR»
                        { NULL, NULL, 0, NULL }
                    };
                '''.toString
                '''TACTUS_STRUCT, «size», NULL, «fields»'''.toString
            }
            default: '''«kind(type, object)», «size», NULL, NULL'''.toString
        }
        into += '''static const tactus_type «name» = { «row» };'''.toString
        name
    }

    def private String row(StructType.Field field, String holder, String owner, List<CharSequence> into) {
        val path = owner + "." + field.name
        val start = '''offsetof(«holder», «owner»)'''
        if (!field.isBitField) {
            return '''{ "«field.name»", &«table(field.type, holder, path, into)», offsetof(«holder», «path») - «start», NULL }'''
        }
        val integer = field.type.asArithmetic as IntegerType
        val name = names.generated("part", holder.substring("psy_holder_".length), path)
        into += '''static const tactus_type «name» = { «kind(integer, null)», sizeof(«integer.spell»), 1, NULL, NULL };'''.toString
        '''{ "«field.name»", &«name», 0, (const char *)&(const «holder»){ .«path» = «integer.wrap(-1, field.width)» } + «start» }'''
    }

    /** Returns the fields that a trace shows, with those of the anonymous members in their place. */
    def private static Iterable<StructType.Field> shown(StructType struct) {
        struct.shownFields.flatMap[if (anonymous) (type.plain as StructType).shown else #[it]]
    }

    def private static String kind(CType type, String object) {
        if (type.isPointer) "TACTUS_POINTER"
        else if (!type.isArithmetic || Types.isNamedByHost(type)) '''TACTUS_KIND_OF(__typeof__(«object»))'''
        else if (type.isFloating) "TACTUS_FLOATING"
        else if ((type.asArithmetic as IntegerType).signed) "TACTUS_SIGNED"
        else "TACTUS_UNSIGNED"
    }

    def private static String count(CType type, String holder, String path) {
        switch plain : type.plain {
            CType.Array: {
                val each = count(plain.element, holder, path + "[0]")
                val object = object(holder, path)
                '''sizeof «object» / sizeof «object»[0]«IF each != "1"» * («each»)«ENDIF»'''
            }
            StructType case plain.defined: {
                val counts = plain.shown.map[count(it.type, holder, path + "." + name)].toList
                val plainCount = counts.filter[matches("\\d+")].fold(0L)[sum, each|sum + Long.parseLong(each)]
                (#[plainCount.toString] + counts.reject[matches("\\d+")]).join(" + ")
            }
            default: "1"
        }
    }
}

package org.tactus.codegen.c

import java.util.List
import java.util.Set
import org.tactus.core.c.CType
import org.tactus.core.c.IntegerType
import org.tactus.core.c.StructType
import org.tactus.core.c.Types

/** Describes the types of temporal variables, so that a port can trace their values and set the inputs. */
package class TypeTables {
    val CNames names
    val extension ExpressionPrinter printer
    val Set<String> described = newHashSet
    val List<CharSequence> tables = newArrayList

    new(CNames names, ExpressionPrinter printer) {
        this.names = names
        this.printer = printer
    }

    def String pointerTo(CType qualified) {
        val type = Types.unqualified(qualified)
        val name = names.generated("type", type.spell)
        if (described.add(name)) {
            // Describing a type adds the tables of the type's parts, and those tables must come first.
            val table = describe(type, name).toString
            tables += table
        }
        "&" + name
    }

    def CharSequence definitions() '''
        «FOR table : tables»
            «table»
        «ENDFOR»
    '''

    def private CharSequence describe(CType type, String name) {
        val plain = type.plain
        val head = '''static const tactus_type «name» = { «type.kind», sizeof(«type.spell»), «type.scalars»'''
        switch plain {
            CType.Array: '''«head», «plain.element.pointerTo», NULL };'''
            StructType case plain.defined: withFields(head, names.generated("fields", type.spell), plain, plain)
            default: '''«head», NULL, NULL };'''
        }
    }

    def private CharSequence withFields(CharSequence head, String table, StructType struct, StructType owner) '''
        static const tactus_field «table»[] = {
            «FOR field : struct.shownFields»
                «IF field.isAnonymous»
                    { "", &«anonymous(field.type.plain as StructType, owner)», 0, NULL },
                «ELSE»
                    { "«field.name»", «field.type.pointerTo», «position(owner, field)» },
                «ENDIF»
            «ENDFOR»
            { NULL, NULL, 0, NULL }
        };
        «head», NULL, «table» };
    '''

    /** Describes an anonymous member. C cannot name its offset, so it spans the struct that names its members. */
    def private String anonymous(StructType inner, StructType owner) {
        val name = names.generated("type", owner.spell, inner.spell)
        if (described.add(name)) {
            val head = '''static const tactus_type «name» = { TACTUS_STRUCT, sizeof(«owner.spell»), «inner.scalars»'''
            val table = withFields(head, names.generated("fields", owner.spell, inner.spell), inner, owner).toString
            tables += table
        }
        name
    }

    def private String position(StructType owner, StructType.Field field) {
        val member = names.member(owner, field.name)
        if (!field.isBitField) return '''offsetof(«owner.spell», «member»), NULL'''
        val ones = (field.type.asArithmetic as IntegerType).wrap(-1, field.width)
        '''0, &(const «owner.spell»){ .«member» = «ones» }'''
    }

    def private String kind(CType type) {
        if (type.isOpaque) '''TACTUS_KIND_OF(«type.spell»)'''
        else if (type.isArray) "TACTUS_ARRAY"
        else if (type.isPointer) "TACTUS_POINTER"
        else if (type.isFloating) "TACTUS_FLOATING"
        else if (!type.isInteger) "TACTUS_STRUCT"
        else if ((type.asArithmetic as IntegerType).signed) "TACTUS_SIGNED"
        else "TACTUS_UNSIGNED"
    }

    /**
     * Returns how many scalars a value holds. The count is a C expression, because the host C may define an array's
     * length.
     */
    def private String scalars(CType type) {
        switch plain : type.plain {
            CType.Array: {
                val length = if (plain.length >= 0) plain.length.toString else "(" + plain.hostLength.value + ")"
                val each = plain.element.scalars
                if (each == "1") length else length + " * (" + each + ")"
            }
            StructType case plain.defined: {
                val counts = plain.shownFields.map[it.type.scalars].toList
                if (counts.forall[matches("\\d+")]) counts.map[Long.parseLong(it)].reduce[a, b|a + b].toString
                else counts.join(" + ")
            }
            default: "1"
        }
    }
}

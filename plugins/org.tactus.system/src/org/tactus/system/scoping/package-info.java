/**
 * Resolves the names that a system declares. {@link TsysScopeProvider} holds the rules of visibility. Names from
 * imported programs are resolved later, in the lowering.
 */
package org.tactus.system.scoping;

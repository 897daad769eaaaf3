/**
 * Resolves the names in PsyC models. {@link PsycScopeProvider} connects the lookup to Xtext's linker. Read {@link
 * NameIndex} first: it holds the rules of visibility.
 */
package org.tactus.psyc.scoping;

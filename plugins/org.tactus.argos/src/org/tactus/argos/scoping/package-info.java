/**
 * Resolves the names of signals, states and programs in Argos models. {@link ArgosScopeProvider} holds the rules of
 * visibility.
 */
package org.tactus.argos.scoping;

/**
 * The public Java API of Tactus, with which other Java code checks, generates and simulates programs. The package
 * {@code org.tactus.api.generator} is also public API, and lets other code add a target. Read {@link Tactus} first.
 */
package org.tactus.api;

/**
 * The target {@code uppaal}, which translates a program to a network of timed automata and writes the network as a
 * UPPAAL file. {@link PsycNetwork}, {@link CompactArgos}, {@link ExplicitArgos} and {@link ActorNetwork} build the
 * networks, and {@code UppaalPrinter} writes them. Read {@link UppaalBackEnd} first.
 */
package org.tactus.codegen.uppaal;

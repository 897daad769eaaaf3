/**
 * Generates the target {@code xmi}, which saves the EMF model of each file of a program. The XMI files refer only to
 * each other, and load without Xtext. Read {@link XmiBackEnd} first.
 */
package org.tactus.codegen.xmi;

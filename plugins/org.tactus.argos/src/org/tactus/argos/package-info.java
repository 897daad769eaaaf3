/**
 * The Argos language: its grammar, its Xtext setup and its front end. The grammar is {@code Argos.xtext}. Read {@link
 * ArgosFrontEnd} first: it parses a file and its imports, and lowers the main program.
 */
package org.tactus.argos;

/**
 * The PsyC language: its grammar, its Xtext setup and its front end. The grammar is {@code Psyc.xtext}. Read {@link
 * PsycFrontEnd} first: it preprocesses, parses, links and lowers the files of one application.
 */
package org.tactus.psyc;

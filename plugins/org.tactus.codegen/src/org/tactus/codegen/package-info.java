/**
 * The code generators, which turn a checked program into files. Each target has a subpackage with one back end. Read
 * {@link BackEnd} first, and then {@link BuildRequest}, which holds what a back end is given.
 */
package org.tactus.codegen;

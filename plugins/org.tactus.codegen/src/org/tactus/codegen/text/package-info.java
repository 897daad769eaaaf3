/**
 * Text helpers that all generators share. They escape the user's text, hand out unique names, and read the files that
 * ship with the generators. Read {@link Plain} first.
 */
package org.tactus.codegen.text;

/**
 * Connects the editor services of Tactus to Eclipse's Generic Editor, for all three languages. Read
 * {@link LiveValidation} first, which checks the text in the background and publishes the results through
 * {@link LiveModel}. Most other classes present one service, such as the outline, hovers or quick fixes.
 */
package org.tactus.ui.editor;

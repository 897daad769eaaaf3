/**
 * Implements the Simulate, Run and Analyze commands, which print their results in the Console view. Read
 * {@link RunHandler} first. It creates a {@link RunRequest}, which a {@link RunJob} carries out in the background.
 */
package org.tactus.ui.run;

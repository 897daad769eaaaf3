/**
 * Sets up what a new user sees: the Tactus perspective and the example projects. Read {@link FirstStart} first, which
 * fills an empty workspace with the {@link Examples}.
 */
package org.tactus.ui.welcome;

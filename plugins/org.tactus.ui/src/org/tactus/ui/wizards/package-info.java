/**
 * Holds the wizards that create projects and files, add examples and import models, and the page for a project's
 * settings. Read {@link NewFileWizard} first, which is the simplest wizard. Every wizard finishes through
 * {@link Wizards}.
 */
package org.tactus.ui.wizards;

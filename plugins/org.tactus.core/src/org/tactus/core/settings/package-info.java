/**
 * The settings file of a project, {@code tactus.settings}. Read {@link SettingsFile} first, which reads and edits the
 * file. {@link SourceSettings} holds the settings that decide what a program's text means.
 */
package org.tactus.core.settings;

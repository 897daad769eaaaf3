/**
 * Loads, prints and lowers live Argos models, which are the models that clients of EMF load, change or build. A
 * snapshot of a live model is checked by the same rules as a parsed file. Read {@link ArgosLanguage} first.
 */
package org.tactus.argos.live;

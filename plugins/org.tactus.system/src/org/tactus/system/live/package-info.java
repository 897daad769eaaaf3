/**
 * Loads and prints live system models, which are the models that clients of EMF load, change or build. The package also
 * finds and lowers the live models that a system imports. Read {@link TsysLanguage} first.
 */
package org.tactus.system.live;

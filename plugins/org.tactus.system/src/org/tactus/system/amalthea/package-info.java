/**
 * Translates Amalthea models, the format of Eclipse APP4MC, to PsyC and a system. Read {@link AmaltheaImport} first. The
 * metamodel changes with each release of APP4MC, so this package reads plain XML and not an EMF model.
 */
package org.tactus.system.amalthea;

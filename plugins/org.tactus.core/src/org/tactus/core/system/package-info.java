/**
 * The intermediate form of the software of a system, and the results of its analyses. {@link Deployment} places PsyC
 * agents on cores, and {@link TaskSet} holds the actors and the controllers. Read those two classes first.
 */
package org.tactus.core.system;

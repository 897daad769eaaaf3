/**
 * Argos's editor services, such as completion, hovers, the outline, quick fixes and formatting. The workbench and the
 * language server share these services. Read {@link ArgosView} first: it answers an editor's questions about one file.
 */
package org.tactus.argos.ide;

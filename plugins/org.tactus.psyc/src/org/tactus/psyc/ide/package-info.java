/**
 * PsyC's editor services, such as completion, hovers, the outline, quick fixes and formatting. The workbench and the
 * language server share these services. Read {@link PsycView} first: it answers an editor's questions about one
 * application.
 */
package org.tactus.psyc.ide;

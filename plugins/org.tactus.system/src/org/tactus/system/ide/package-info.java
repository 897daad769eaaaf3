/**
 * The system language's editor services, such as completion, hovers, the outline and formatting. The workbench and the
 * language server share these services. Read {@link TsysView} first: it answers an editor's questions about one system.
 */
package org.tactus.system.ide;

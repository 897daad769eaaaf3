/**
 * The language server, which offers the services of {@code org.tactus.ide} to any editor through the Language Server
 * Protocol. The command {@code tactus lsp} starts the server. Read {@link TactusServer} first, and then
 * {@link Session}.
 */
package org.tactus.lsp;

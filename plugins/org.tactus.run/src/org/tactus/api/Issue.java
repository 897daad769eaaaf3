package org.tactus.api;

import java.nio.file.Path;

/**
 * An error or a warning.
 *
 * @param code one of the diagnostic codes of the manual, which stay the same between releases
 * @param message the text for people, whose wording may change
 * @param line the line, counted from 1
 * @param column the column, counted from 1
 */
public record Issue(boolean isError, String code, String message, Path file, int line, int column) {}

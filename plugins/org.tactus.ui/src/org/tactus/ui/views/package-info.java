/**
 * Implements the Diagram and Timeline views, which follow the program in the active editor. Read {@link PictureView}
 * first, the base class of both views. The pictures themselves come from {@code org.tactus.diagram}.
 */
package org.tactus.ui.views;

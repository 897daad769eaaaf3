/**
 * Loads, validates and saves live models, which are the models that a client changes, copies or builds through EMF. The
 * editors and the command line work on text and never come here.
 *
 * <p>A language takes four steps to use this package.
 *
 * <ol>
 *   <li>It implements {@link org.tactus.xtext.live.ModelLanguage}, which parses a file, prints an element and runs the
 *       lowering on a {@link org.tactus.xtext.live.Snapshot}.
 *   <li>Its runtime module binds {@code XtextResource} to a subclass of {@link org.tactus.xtext.live.ModelResource},
 *       and {@code IDiagnosticConverter} to {@link org.tactus.xtext.live.IssueLocations}.
 *   <li>It writes a {@link org.tactus.xtext.live.ConstraintValidator} for each group of rules.
 *   <li>Its main validator lists those validators in {@code @ComposedChecks}, returns false from
 *       {@code isLanguageSpecific}, and calls {@link org.tactus.xtext.live.Validation#reportRest} for every element.
 * </ol>
 */
package org.tactus.xtext.live;

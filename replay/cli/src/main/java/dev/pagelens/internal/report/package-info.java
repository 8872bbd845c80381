/**
 * Self-contained HTML pages. A {@link dev.pagelens.internal.report.HtmlPage} is a list of sections,
 * each some data and the script among this package's resources that draws it.
 */
@NullMarked
package dev.pagelens.internal.report;

import org.jspecify.annotations.NullMarked;

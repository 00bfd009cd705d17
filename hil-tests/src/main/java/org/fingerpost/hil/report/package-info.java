/** Pages of tables and bar charts. Start at {@link org.fingerpost.hil.report.HtmlReport}. */
@NullMarked
package org.fingerpost.hil.report;

import org.jspecify.annotations.NullMarked;

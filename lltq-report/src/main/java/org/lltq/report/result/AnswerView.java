package org.lltq.report.result;

import org.lltq.io.text.Json;

/** The answer to one request, in every form that it is shown in. */
public sealed interface AnswerView permits QuoteView, PromiseView {
    Json json();

    String text();

    /** Returns its cells in a sheet of answers. */
    BatchView.Cells cells();
}

package org.lltq.report;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.lltq.io.log.LogOptions;
import org.lltq.io.log.LogReader;
import org.lltq.io.log.LogReading;
import org.lltq.io.scenario.FitInputsReader;
import org.lltq.io.scenario.Overrides;
import org.lltq.message.Message;
import org.lltq.report.fit.FitView;
import org.lltq.report.fit.FittedScenario;
import org.lltq.shop.fit.Fit;
import org.lltq.shop.fit.FitInputs;
import org.lltq.shop.fit.ScenarioFitter;

/** Reads a log and fits it, as {@code lltq fit} does. */
final class FittedLog {
    private static final ObjectMapper JSON = new ObjectMapper();

    private FittedLog() {}

    /** Takes {@code settings} as {@code key=value}. */
    static FitView of(Path log, LogOptions options, List<String> settings, Consumer<Message> warnings) {
        FitInputs givens = FitInputsReader.read(
                Optional.empty(), settings.stream().map(Overrides.Setting::of).toList(), warnings);
        LogReading read = LogReader.read(log, log.getFileName().toString(), options, givens.calendar(), warnings);
        read.leftOut().forEach(rows -> warnings.accept(rows.describe()));
        Fit fit = new ScenarioFitter(read.usable(), givens, read.asksAboutDates()).fit();
        return new FitView(read, fit, new FittedScenario(fit, "Fitted", read.toRemember()));
    }

    static JsonNode tree(Object json) throws IOException {
        return JSON.readTree(json.toString());
    }
}

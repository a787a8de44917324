package org.lltq.io.study;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.lltq.api.InvalidInputException;
import org.lltq.api.PluginInfo;
import org.lltq.api.Scenario;
import org.lltq.api.study.Checkpoints;
import org.lltq.api.study.StudyPlan;
import org.lltq.api.study.TestResult;
import org.lltq.io.file.AtomicFile;
import org.lltq.io.file.FileErrors;
import org.lltq.io.file.InputFile;
import org.lltq.io.scenario.ScenarioJson;
import org.lltq.io.text.Json;
import org.lltq.io.tree.Documents;
import org.lltq.io.tree.Node;
import org.lltq.message.Message;
import org.lltq.message.refusal.Refusal;

/** A study's finished tests, a file each, with a fingerprint of the definition that they belong to. */
public final class CheckpointFolder implements Checkpoints {
    private static final int VERSION = 1;

    private final Path folder;
    private final String fingerprint;
    private final AtomicInteger resumed = new AtomicInteger();

    private CheckpointFolder(Path folder, String fingerprint) {
        this.folder = folder;
        this.fingerprint = fingerprint;
    }

    /** Opens the checkpoints under {@code output}. Every scenario is parsed here, so a mistake shows before any work. */
    public static CheckpointFolder open(
            Path output, StudyPlan plan, List<String> scored, List<PluginInfo> known, boolean restart) {
        Path folder = output.resolve("checkpoints");
        Path definition = folder.resolve("definition.json");
        String fingerprint = fingerprint(plan, scored, known);
        if (!restart && Files.exists(definition)) {
            Node earlier = Documents.read(definition, Message.of("aStudyDefinition"), warning -> {});
            earlier.requireVersion(VERSION);
            if (!earlier.get("fingerprint").text().equals(fingerprint)) {
                throw Refusal.of(Message.of("studyChanged").in(output.toString()));
            }
        } else {
            clear(folder);
            AtomicFile.writeString(
                    definition,
                    Json.of("version", VERSION).with("fingerprint", fingerprint).pretty());
        }
        return new CheckpointFolder(folder, fingerprint);
    }

    private static void clear(Path folder) {
        if (Files.isDirectory(folder)) {
            try (java.nio.file.DirectoryStream<Path> tests = Files.newDirectoryStream(folder, "test-*.json")) {
                for (Path test : tests) {
                    Files.delete(test);
                }
            } catch (IOException e) {
                throw FileErrors.writing(folder, e);
            }
        }
    }

    private static String fingerprint(StudyPlan plan, List<String> scored, List<PluginInfo> known) {
        try {
            Set<PluginInfo> used = new LinkedHashSet<>();
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            for (String written : scored) {
                String[] parts = written.split(":", 2);
                known.stream().filter(plugin -> plugin.name().equals(parts[0])).forEach(used::add);
                digest.update((parts.length == 2 ? written : "").getBytes(UTF_8));
            }
            for (int test = 0; test < plan.tests(); test++) {
                Scenario scenario = plan.scenario(test);
                known.stream()
                        .filter(plugin -> plugin.kind() == PluginInfo.Kind.MODEL
                                && plugin.name().equals(scenario.model()))
                        .forEach(used::add);
                digest.update(
                        ScenarioJson.of(scenario).with("name", "").toString().getBytes(UTF_8));
            }
            for (PluginInfo plugin : used) {
                digest.update((plugin.name() + "\n").getBytes(UTF_8));
                File jar = new File(plugin.source());
                digest.update(
                        jar.isFile() ? InputFile.read(jar.toPath(), 1024, Message.of("aPluginJar")) : new byte[0]);
            }
            return HexFormat.of().formatHex(digest.digest());
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every JDK has SHA-256", e);
        }
    }

    /** Returns how many tests were taken from an earlier run. */
    public int resumed() {
        return resumed.get();
    }

    @Override
    public Optional<TestResult> load(int test) {
        try {
            Node saved = Documents.read(file(test), Message.of("aCheckpointFile"), warning -> {});
            if (!saved.get("fingerprint").text().equals(fingerprint)) {
                return Optional.empty();
            }
            TestResult result = TestResultJson.parse(saved);
            resumed.incrementAndGet();
            return Optional.of(result);
        } catch (InvalidInputException absentOrDamaged) {
            return Optional.empty();
        }
    }

    @Override
    public void save(int test, TestResult result) {
        AtomicFile.writeString(
                file(test),
                Json.of("version", VERSION)
                        .with("fingerprint", fingerprint)
                        .withAll(TestResultJson.whole(result))
                        .toString());
    }

    private Path file(int test) {
        return folder.resolve("test-" + (test + 1) + ".json");
    }
}

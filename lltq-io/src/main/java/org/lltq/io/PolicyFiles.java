package org.lltq.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.zip.CRC32;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import org.lltq.api.Convergence;
import org.lltq.api.InvalidInputException;
import org.lltq.api.Scenario;
import org.lltq.api.Snapshot;
import org.lltq.io.file.AtomicFile;
import org.lltq.io.file.FileErrors;
import org.lltq.io.file.InputFile;
import org.lltq.io.scenario.ScenarioJson;
import org.lltq.io.scenario.ScenarioParser;
import org.lltq.io.text.Json;
import org.lltq.io.tree.Documents;
import org.lltq.io.tree.Node;
import org.lltq.message.Message;
import org.lltq.message.refusal.Refusal;

/** Reads and writes policy files: a solution with its scenario, versioned and checksummed. */
public final class PolicyFiles {
    private static final byte[] MAGIC = {(byte) 0x89, 'L', 'L', 'T', 'Q', '\r', '\n', 0};
    /** A policy file takes the version of its scenario. The layout is the same in every version. */
    private static final int NEWEST_VERSION = ScenarioParser.NEWEST_VERSION;

    private static final int MOST_MEGABYTES = 1024;

    private PolicyFiles() {}

    /** Tells whether the file starts as a policy file does. */
    public static boolean isPolicy(Path file) {
        if (!Files.isRegularFile(file)) {
            return false;
        }
        try (InputStream in = Files.newInputStream(file)) {
            return Arrays.equals(in.readNBytes(MAGIC.length), MAGIC);
        } catch (IOException e) {
            throw FileErrors.reading(file, e);
        }
    }

    /** Writes the file atomically. The same solution always gives the same bytes. */
    public static void write(Path file, Snapshot policy) {

        Json facts = Json.of("scenario", ScenarioJson.of(policy.scenario()))
                .with("heuristic", policy.heuristic())
                .with("value", policy.value())
                .withAll(Json.of(policy.convergence()));
        policy.modelOrigin().ifPresent(origin -> facts.with("modelOrigin", origin));
        byte[] header = facts.toString().getBytes(UTF_8);
        AtomicFile.write(file, stream -> {
            CRC32 checksum = new CRC32();
            DataOutputStream out = new DataOutputStream(new java.util.zip.CheckedOutputStream(stream, checksum));
            out.write(MAGIC);
            out.writeInt(ScenarioJson.version(policy.scenario()));
            out.writeInt(header.length);
            out.write(header);
            double[] future = policy.future();
            out.writeInt(future.length);
            for (double value : future) {
                out.writeDouble(value);
            }
            out.write(deflate(policy.choices()));
            out.writeInt((int) checksum.getValue());
        });
    }

    /**
     * Reads a policy, for the engine to restore.
     *
     * @throws InvalidInputException if the file is truncated, altered or of a newer format
     */
    public static Snapshot read(Path file) {
        byte[] bytes = InputFile.read(file, MOST_MEGABYTES, Message.of("aPolicyFile"));
        int end = bytes.length - Integer.BYTES;
        if (end < MAGIC.length + Integer.BYTES || !Arrays.equals(bytes, 0, MAGIC.length, MAGIC, 0, MAGIC.length)) {
            throw damaged(file);
        }
        ByteBuffer in = ByteBuffer.wrap(bytes).position(MAGIC.length);
        CRC32 checksum = new CRC32();
        checksum.update(bytes, 0, end);
        if (in.getInt(end) != (int) checksum.getValue()) {
            throw damaged(file);
        }
        int version = in.getInt();
        if (version < 1 || version > NEWEST_VERSION) {
            throw Refusal.of(Message.of("policyTooNew", version, NEWEST_VERSION).in(file.toString()));
        }
        try {
            return decode(file, in.limit(end));
        } catch (IOException | java.nio.BufferUnderflowException e) {
            throw damaged(file);
        }
    }

    private static Snapshot decode(Path file, ByteBuffer in) throws IOException {
        byte[] text = new byte[length(in, 1)];
        in.get(text);
        Node header = Documents.json(new String(text, UTF_8), file.toString());
        Scenario scenario = ScenarioParser.parse(header.get("scenario").copy(), file);
        double[] future = new double[length(in, Double.BYTES)];
        in.asDoubleBuffer().get(future);
        in.position(in.position() + Double.BYTES * future.length);
        Node heuristic = header.optional("heuristic");
        Node origin = header.optional("modelOrigin");
        return new Snapshot(
                scenario,
                header.get("value").number(),
                new Convergence(
                        header.get("iterations").integer(),
                        header.get("converged").flag(),
                        header.get("errorBound").number(),
                        header.get("evaluationShare").number()),
                future,
                heuristic == null ? Optional.empty() : Optional.of(heuristic.text()),
                heuristic == null ? new short[0] : inflate(in, scenario.states()),
                origin == null
                        ? Optional.empty()
                        : Optional.of(new Snapshot.ModelOrigin(
                                origin.get("jar").text(), origin.get("checksum").number())));
    }

    private static int length(ByteBuffer in, int bytesEach) throws IOException {
        int length = in.getInt();
        if (length < 0 || length > in.remaining() / bytesEach) {
            throw new java.io.EOFException();
        }
        return length;
    }

    private static byte[] deflate(short[] choices) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        if (choices.length > 0) {
            ByteBuffer plain = ByteBuffer.allocate(Short.BYTES * choices.length);
            plain.asShortBuffer().put(choices);
            try (OutputStream out = new DeflaterOutputStream(packed)) {
                out.write(plain.array());
            }
        }
        return packed.toByteArray();
    }

    private static short[] inflate(ByteBuffer packed, long states) throws IOException {
        try (InputStream in = new InflaterInputStream(
                new ByteArrayInputStream(packed.array(), packed.position(), packed.remaining()))) {
            byte[] plain = in.readNBytes((int) Math.min(Integer.MAX_VALUE, (double) Short.BYTES * states));
            short[] choices = new short[plain.length / Short.BYTES];
            ByteBuffer.wrap(plain).asShortBuffer().get(choices);
            return choices;
        }
    }

    private static InvalidInputException damaged(Path file) {
        return Refusal.of(Message.of("policyDamaged").in(file.toString()));
    }
}

package org.lltq.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.zip.CRC32;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lltq.api.Convergence;
import org.lltq.api.Scenario;
import org.lltq.api.Snapshot;
import org.lltq.io.file.AtomicFile;

class PolicyFilesTest {
    @TempDir
    Path folder;

    private Path file;
    private Snapshot policy;

    @BeforeEach
    void writePolicy() throws IOException {
        Scenario scenario = ScenarioFiles.read(Files.writeString(folder.resolve("s.yaml"), ScenarioFilesTest.PLAIN));
        short[] choices = new short[(int) scenario.states()];
        choices[5] = -1;
        choices[7] = 12;
        policy = new Snapshot(
                scenario,
                1.0 / 3,
                new Convergence(7, false, 1e-12, 0.25),
                new SplittableRandom(1).doubles(99).toArray(),
                Optional.of("mine"),
                choices);
        file = folder.resolve("p.lltq");
        PolicyFiles.write(file, policy);
    }

    @Test
    void readsBackWhatWasWritten() {
        assertThat(PolicyFiles.read(file)).usingRecursiveComparison().isEqualTo(policy);
    }

    @Test
    void everyAlteredByteAndEveryTruncationIsDetected() throws IOException {
        byte[] bytes = Files.readAllBytes(file);
        for (int at = 0; at < bytes.length; at++) {
            byte[] altered = bytes.clone();
            altered[at] ^= 4;
            for (byte[] damaged : List.of(altered, Arrays.copyOf(bytes, at))) {
                Files.write(file, damaged);
                assertThatThrownBy(() -> PolicyFiles.read(file)).hasMessageContaining("truncated or altered");
            }
        }
    }

    @Test
    void aNewerVersionIsRefused() throws IOException {
        ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(file)).putInt(8, 5);
        CRC32 checksum = new CRC32();
        checksum.update(bytes.array(), 0, bytes.limit() - 4);
        Files.write(
                file, bytes.putInt(bytes.limit() - 4, (int) checksum.getValue()).array());
        assertThatThrownBy(() -> PolicyFiles.read(file)).hasMessageContaining("upgrade lltq");
    }

    @Test
    void aFailedWriteLeavesTheOldFileAndNoOther() throws IOException {
        assertThatThrownBy(() -> AtomicFile.write(file, out -> {
                    out.write(new byte[100_000]);
                    throw new IOException("No space left on device");
                }))
                .hasMessageContainingAll("p.lltq", "No space left");
        assertThat(PolicyFiles.read(file).value()).isEqualTo(policy.value());
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("s.yaml", "p.lltq");
    }
}

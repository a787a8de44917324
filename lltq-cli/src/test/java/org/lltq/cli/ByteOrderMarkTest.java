package org.lltq.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Excel needs the mark to read UTF-8, and programs that read the first heading do not expect it. */
class ByteOrderMarkTest {
    private static final String MARK = "\ufeff";

    @TempDir
    Path folder;

    private Object[] batch(String id) throws IOException {
        Path requests =
                Files.writeString(folder.resolve("requests.csv"), "id,size,backlog,reputation\n" + id + ",2,3,0\n");
        return new Object[] {"quote", Run.PAPER, "--set", "horizon=2", "--batch", requests};
    }

    @Test
    void aFileWithAnUmlautIsMarkedAndStandardOutputIsNot() throws IOException {
        Path answers = folder.resolve("answers.csv");
        Run.printed(batch("Müller"), "-o", answers);
        assertThat(Files.readString(answers)).contains("Müller").isEqualTo(MARK + Run.printed(batch("Müller")));
    }

    @Test
    void aFileOfAsciiIsNotMarked() throws IOException {
        Path answers = folder.resolve("answers.csv");
        Run.printed(batch("Miller"), "-o", answers);
        assertThat(Files.readString(answers)).doesNotContain(MARK).isEqualTo(Run.printed(batch("Miller")));
    }
}

package org.lltq.io.erp;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ConnectionFileTest {
    @Test
    void aFolderUnderAMistypedKindBlamesTheKind(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("erp.yaml"), "version: 2\nkind: foldr\nfolder: reports\n");
        assertThatThrownBy(() -> ConnectionFile.read(file, warning -> {}))
                .hasMessageContainingAll("erp.yaml, line 2", "'foldr'", "write kind: folder");
    }
}

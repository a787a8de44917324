package org.lltq.shop.regression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.Stream;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CholeskyTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 7, 30})
    void agreesWithHipparchus(int size) {
        Random random = new Random(size);
        RealMatrix root = MatrixUtils.createRealMatrix(
                Stream.generate(() -> random.doubles(size, -1, 1).toArray())
                        .limit(2L * size)
                        .toArray(double[][]::new));
        RealMatrix matrix = root.transpose().multiply(root);
        double[] right = random.doubles(size).toArray();
        LUDecomposition expected = new LUDecomposition(matrix);
        Cholesky own = new Cholesky(matrix.getData());
        assertThat(own.solve(right))
                .containsExactly(expected.getSolver().getInverse().operate(right), within(1e-9));
        assertThat(own.inverse()[size - 1])
                .containsExactly(expected.getSolver().getInverse().getRow(size - 1), within(1e-9));
        assertThat(own.logDeterminant()).isCloseTo(Math.log(expected.getDeterminant()), within(1e-9));
    }
}

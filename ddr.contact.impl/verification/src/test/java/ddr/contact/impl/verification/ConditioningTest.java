package ddr.contact.impl.verification;

import static org.junit.jupiter.api.Assertions.assertEquals;

import ddr.contact.api.Monitor;
import ddr.contact.api.Workers;
import ddr.contact.api.discretisation.DiscreteSpace;
import ddr.contact.api.mesh.Mesh;
import ddr.contact.api.mesh.SplitMesh;
import ddr.contact.api.model.Material;
import ddr.contact.impl.linear.MultilevelSolver;
import ddr.contact.impl.verification.Conditioning.Spectrum;
import java.util.Arrays;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConditioningTest {
    @ParameterizedTest
    @CsvSource({"ddr,2", "bubble,4"})
    void extremeEigenvaluesAreThoseOfTheDenseMatrix(String scheme, int size) {
        Cube cube = Family.HEXACUT.cube(size, Monitor.NONE);
        Spectrum found = study(cube, scheme).spectra().get(1);
        double[] all = new EigenDecomposition(dense(cube, scheme, found.poisson())).getRealEigenvalues();
        assertEquals(1, found.largest() / all[0], 1e-3);
        assertEquals(1, found.smallest() / all[all.length - 1], 1e-3);
    }

    @ParameterizedTest
    @CsvSource({"KUHN", "HEXACUT"})
    void conditionNumberGrowsAsTheLameCoefficient(Family family) {
        Conditioning study = study(family.cube(2, Monitor.NONE), "ddr");
        assertEquals(1, study.growth(3), 0.02);
        assertEquals(1, study.growth(4), 0.02);
    }

    private static Conditioning study(Cube cube, String scheme) {
        try (Workers workers = new Workers(1, Monitor.NONE)) {
            return Conditioning.study(cube, Schemes.named(scheme), new MultilevelSolver(), workers);
        }
    }

    private static RealMatrix dense(Cube cube, String scheme, double poisson) {
        Mesh mesh = cube.mesh();
        SplitMesh split = Conditioning.split(cube);
        DiscreteSpace space = Schemes.named(scheme).discretise(split);
        Material material = Material.youngPoisson(1, poisson).build();
        CellMatrices cells = new CellMatrices(split, space, material.shear(), material.lame());
        RealMatrix sum = new Array2DRowRealMatrix(3 * cells.nodeCount(), 3 * cells.nodeCount());
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            double[] matrix = cells.newSource().matrix(cell);
            int rows = 3 * cells.elementNodes().size(cell);
            for (int at = 0; at < rows * rows; at++) {
                int row = 3 * cells.elementNodes().get(cell, at / rows / 3) + at / rows % 3;
                sum.addToEntry(row, 3 * cells.elementNodes().get(cell, at % rows / 3) + at % 3, matrix[at]);
            }
        }
        Set<Integer> fixed = IntStream.range(0, mesh.faceCount())
                .filter(face -> mesh.faceCell(face, 1) < 0)
                .flatMap(face -> Arrays.stream(space.boundaryNodes(face)))
                .boxed()
                .collect(Collectors.toSet());
        int[] free = IntStream.range(0, sum.getRowDimension())
                .filter(row -> !fixed.contains(row / 3))
                .toArray();
        return sum.getSubMatrix(free, free);
    }
}

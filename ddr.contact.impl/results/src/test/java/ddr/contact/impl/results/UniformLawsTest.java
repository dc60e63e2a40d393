package ddr.contact.impl.results;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.ObjectMapper;
import ddr.contact.api.Monitor;
import ddr.contact.api.io.Case;
import ddr.contact.api.mesh.Mesh;
import ddr.contact.api.model.Fracture;
import ddr.contact.api.model.FrictionLaw;
import ddr.contact.api.model.Material;
import ddr.contact.api.model.Problem;
import ddr.contact.api.solver.Solution;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UniformLawsTest {
    @Test
    void reportGetsALineOnlyWhereAFractureHasOneLaw(@TempDir Path folder) throws IOException {
        Solution solution = Samples.small(2);
        Mesh mesh = solution.split().mesh();
        Problem problem = Problem.on(mesh)
                .material(Material.youngPoisson(1e9, 0.25).build())
                .fracture(Fracture.on(mesh.surface("slips"))
                        .law(FrictionLaw.coulomb(0.6, 100))
                        .build())
                .fracture(Fracture.on(mesh.surface("sticks"))
                        .law(FrictionLaw.tresca((x, y, z, t) -> y))
                        .build())
                .fracture(Fracture.on(mesh.surface("opens"))
                        .law(FrictionLaw.tresca((x, y, z, t) -> 8 * t))
                        .build())
                .build();
        Case source = Samples.source(problem, "");
        new FolderResultWriter().write(solution, source, source.options(), folder, Monitor.NONE);

        String page = Files.readString(folder.resolve("report.html"));
        String data = page.substring(page.indexOf('{', page.indexOf("id=\"data\"")));
        assertEquals(
                "[[[100.0,0.6],[],[4.0,0.0]], [[100.0,0.6],[],[8.0,0.0]]]",
                new ObjectMapper().readTree(data).findValues("laws").toString());
    }
}

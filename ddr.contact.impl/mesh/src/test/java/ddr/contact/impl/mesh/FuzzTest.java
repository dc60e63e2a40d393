package ddr.contact.impl.mesh;

import static ddr.contact.impl.mesh.contract.Fuzzing.fuzz;
import static ddr.contact.impl.mesh.contract.Fuzzing.samples;

import ddr.contact.impl.mesh.vtu.VtuReader;
import ddr.contact.mesh.gmsh.GmshReader;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

class FuzzTest {
    @Test
    void gmshMutantsGiveAMeshOrAnInputError() throws IOException {
        fuzz(new GmshReader(), samples(Samples.GMSH, ".msh"));
    }

    @Test
    void vtuMutantsGiveAMeshOrAnInputError() throws IOException {
        List<String> samples = samples(Samples.VTU, ".vtu");
        samples.add(Samples.rowInNewLayout());
        fuzz(new VtuReader(), samples);
    }
}

package ddr.contact.impl.casefile;

import static org.junit.jupiter.api.Assumptions.abort;

import ddr.contact.api.InputException;
import ddr.contact.api.Monitor;
import ddr.contact.api.io.Case;
import ddr.contact.api.io.CaseOptions;
import ddr.contact.api.io.CaseReader;
import ddr.contact.api.io.MeshLoader;
import ddr.contact.api.solver.Solution;
import ddr.contact.impl.contact.NewtonContactSolver;
import ddr.contact.impl.data.FileDataLoader;
import ddr.contact.impl.geometry.GmshGenerator;
import ddr.contact.impl.laws.StandardLaws;
import ddr.contact.impl.linear.MultilevelSolver;
import ddr.contact.impl.mesh.FileMeshLoader;
import ddr.contact.impl.mesh.vtu.VtuReader;
import ddr.contact.impl.scheme.ddr.DdrScheme;
import ddr.contact.mesh.gmsh.GmshReader;
import java.nio.file.Path;
import java.util.List;

/** The real readers and solver, wired without OSGi. */
final class Product {
    static final Path EXAMPLES = Path.of("../../examples");
    static final Path DOCS = Path.of("../../docs");
    static final MeshLoader LOADER = new FileMeshLoader(List.of(new GmshReader(), new VtuReader()));
    static final CaseReader READER =
            new TomlCaseReader(LOADER, StandardLaws.all(), List.of(), new FileDataLoader(), new GmshGenerator(LOADER));

    /** What users are shown must be free of warnings. */
    private static final Monitor STRICT = new Monitor() {
        @Override
        public void warning(String message) {
            throw new AssertionError(message);
        }
    };

    private Product() {}

    static Case read(Path file, CaseOptions options) {
        return read(file, options, STRICT);
    }

    static Case read(Path file, CaseOptions options, Monitor monitor) {
        try {
            return READER.read(file, options, monitor);
        } catch (InputException refusal) {
            if (refusal.getMessage().contains("needs Gmsh")) {
                // Maven counts skipped tests but does not print why.
                System.getLogger(Product.class.getName())
                        .log(System.Logger.Level.WARNING, "Skipping a case that needs Gmsh.");
                abort();
            }
            throw refusal;
        }
    }

    static Solution solve(Case read) {
        return solve(read, STRICT);
    }

    static Solution solve(Case read, Monitor monitor) {
        return new NewtonContactSolver(new DdrScheme(), new MultilevelSolver(), StandardLaws.all())
                .solve(read.problem(), read.options(), monitor);
    }
}

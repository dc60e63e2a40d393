package ddr.contact.impl.contact.discrete;

import ddr.contact.api.Monitor;
import ddr.contact.api.Vector3;
import ddr.contact.api.discretisation.DiscreteSpace;
import ddr.contact.api.discretisation.Discretisation;
import ddr.contact.api.mesh.Group;
import ddr.contact.api.mesh.Mesh;
import ddr.contact.api.mesh.SplitMesh;
import ddr.contact.api.model.Fracture;
import ddr.contact.api.model.Material;
import ddr.contact.api.model.Problem;
import java.util.Map;
import java.util.stream.IntStream;

/** A problem under one scheme: its split mesh and the numbering of its unknowns. */
public final class DiscreteModel {
    private final Problem problem;
    private final SplitMesh split;
    private final DiscreteSpace space;
    private final JumpBasis basis;
    private final int order;
    private final int largestCell;

    public DiscreteModel(Problem problem, Discretisation scheme, Monitor monitor) {
        this.problem = problem;
        split = new SplitMesh(problem.mesh(), face -> problem.fractureOf(face) >= 0);
        monitor.checkCancelled();
        space = scheme.discretise(split);
        monitor.checkCancelled();
        order = scheme.order();
        basis = new JumpBasis(space);
        largestCell = IntStream.range(0, problem.mesh().cellCount())
                .map(this::cellSize)
                .max()
                .orElse(0);
    }

    public Problem problem() {
        return problem;
    }

    public Mesh mesh() {
        return problem.mesh();
    }

    public SplitMesh split() {
        return split;
    }

    public DiscreteSpace space() {
        return space;
    }

    public JumpBasis basis() {
        return basis;
    }

    public int order() {
        return order;
    }

    public Material material(int cell) {
        return problem.materials().get(problem.materialOf(cell));
    }

    public Fracture fracture(int fractureFace) {
        return problem.fractures().get(problem.fractureOf(split.fractureFace(fractureFace)));
    }

    public Vector3 vertex(int splitVertex) {
        return mesh().vertex(split.originalVertex(splitVertex));
    }

    /** The length of a cell's local vectors. */
    public int cellSize(int cell) {
        return 3 * (space.cellNodes().size(cell) + space.interiorNodeCount());
    }

    public int largestCellSize() {
        return largestCell;
    }

    public long unknowns() {
        return 3 * (space.nodeCount() + (long) space.interiorNodeCount() * mesh().cellCount());
    }

    public Map<String, Group> fractureGroups() {
        return Phrases.named(problem.fractures().stream().flatMap(fracture -> fracture.groups().stream()));
    }
}

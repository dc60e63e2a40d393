package ddr.contact.impl.contact.discrete;

import ddr.contact.api.InputException;
import ddr.contact.api.Monitor;
import ddr.contact.api.Vector3;
import ddr.contact.api.discretisation.DiscreteSpace;
import ddr.contact.api.discretisation.Discretisation;
import ddr.contact.api.mesh.Group;
import ddr.contact.api.mesh.Mesh;
import ddr.contact.api.mesh.SplitMesh;
import ddr.contact.api.model.Elasticity;
import ddr.contact.api.model.Fracture;
import ddr.contact.api.model.Material;
import ddr.contact.api.model.Problem;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A problem under one scheme: its split mesh and the numbering of its unknowns. */
public final class DiscreteModel {
    private final Problem problem;
    private final SplitMesh split;
    private final DiscreteSpace space;
    private final JumpBasis basis;
    private final int order;
    private final int largestCell;
    private @Nullable SmoothNormals smoothNormals;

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

    private DiscreteModel(Problem problem, DiscreteModel other) {
        this.problem = problem;
        split = other.split;
        space = other.space;
        basis = other.basis;
        order = other.order;
        largestCell = other.largestCell;
    }

    /**
     * Returns the model of another problem with the same matrix.
     *
     * @throws InputException if its matrix would differ
     */
    public DiscreteModel with(Problem other) {
        if (!other.mesh().equals(mesh())) {
            throw otherMatrix("mesh");
        }
        if (IntStream.range(0, mesh().faceCount())
                .anyMatch(face -> (other.fractureOf(face) < 0) != (problem.fractureOf(face) < 0))) {
            throw otherMatrix("set of fracture faces");
        }
        DiscreteModel next = new DiscreteModel(other, this);
        if (IntStream.range(0, mesh().cellCount())
                .anyMatch(cell -> !next.elasticity(cell).equals(elasticity(cell)))) {
            throw otherMatrix("stiffness of the rock");
        }
        return next;
    }

    /** The refusal to restart with a problem that differs in something that the matrix depends on. */
    public static InputException otherMatrix(String difference) {
        return new InputException("A restart keeps the matrix, but this problem has another " + difference
                + ". Open a new simulation for it.");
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

    public Elasticity elasticity(int cell) {
        return problem.elasticity(cell);
    }

    /** The size of a fracture face; in plane strain, its length. */
    public double width(int fractureFace) {
        double area = mesh().faceArea(split.fractureFace(fractureFace));
        return mesh().thickness().isPresent() ? area / mesh().thickness().getAsDouble() : Math.sqrt(area);
    }

    /** Tells whether a face is on the front or the back of the slab that stands for a plane mesh. */
    public boolean isOnSlabSide(int face) {
        return mesh().thickness().isPresent()
                && Math.abs(mesh().faceNormal(face).z()) > 0.5;
    }

    public Fracture fracture(int fractureFace) {
        return problem.fractures().get(problem.fractureOf(split.fractureFace(fractureFace)));
    }

    /** The direction in which contact acts on a fracture face. */
    public Vector3 normal(int fractureFace) {
        return fracture(fractureFace).isSmooth() ? smoothNormals().at(fractureFace) : split.normal(fractureFace);
    }

    public SmoothNormals smoothNormals() {
        if (smoothNormals == null) {
            int[] groupOf = new int[split.fractureFaceCount()];
            List<Group> groups = List.copyOf(fractureGroups().values());
            for (int k = 0; k < groups.size(); k++) {
                for (int member = 0; member < groups.get(k).size(); member++) {
                    groupOf[split.fractureIndex(groups.get(k).member(member))] = k;
                }
            }
            smoothNormals = new SmoothNormals(split, face -> groupOf[face]);
        }
        return smoothNormals;
    }

    /** The time of the initial state. */
    public double startTime() {
        return Math.min(0, problem.times().get(0));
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

    /** How a message about a fracture face starts. */
    public String place(int fractureFace, double time) {
        int face = split.fractureFace(fractureFace);
        return "On " + Phrases.names(fracture(fractureFace)) + " at "
                + Phrases.point(mesh().faceCentre(face), Math.sqrt(mesh().faceArea(face))) + " and t = "
                + Phrases.number(time) + ": ";
    }

    /** The harmonic mean of the two sides' shear moduli, at each fracture face. */
    public double[] shearModuli() {
        return IntStream.range(0, split().fractureFaceCount())
                .mapToDouble(face -> 2
                        / (1 / elasticity(split().plusCell(face)).shear()
                                + 1 / elasticity(split().minusCell(face)).shear()))
                .toArray();
    }
}

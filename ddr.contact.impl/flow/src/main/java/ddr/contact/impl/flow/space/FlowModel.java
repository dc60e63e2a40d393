package ddr.contact.impl.flow.space;

import ddr.contact.api.InputException;
import ddr.contact.api.Monitor;
import ddr.contact.api.Vector3;
import ddr.contact.api.model.Flow;
import ddr.contact.api.model.Problem;
import ddr.contact.api.solver.Pressures;
import ddr.contact.impl.text.Numerals;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** A problem's flow on its mesh: all that is known, and checked, before the first step. */
public final class FlowModel {
    /** The bytes of one link in the network, the matrix and its multigrid, and of one node in all vectors. */
    private static final int LINK_BYTES = 90;

    private static final int NODE_BYTES = 400;

    public final Problem problem;
    public final Flow flow;
    public final FlowNodes nodes;
    public final List<PlacedWell> wells;
    public final FlowBoundaries boundaries;
    public final FlowNetwork network;
    /** The nodes whose pressure is given, or of no concern to the flow. */
    public final BitSet held = new BitSet();

    public FlowModel(Problem problem, Monitor monitor) {
        this.problem = problem;
        flow = problem.flow().orElseThrow();
        nodes = new FlowNodes(problem, flow);
        if (nodes.rock.count() == 0 && nodes.fractures.stream().noneMatch(FlowFace::conducts)) {
            throw new InputException(
                    "The case has a flow, but nothing conducts. Give a material a permeability, or a fracture an aperture.");
        }
        FlowNetwork.Builder links = new FlowNetwork.Builder();
        for (int k = 0; k < nodes.rock.count(); k++) {
            monitor.checkCancelled();
            int cell = nodes.rock.cell(k);
            nodes.inCell(cell)
                    .addLinks(
                            nodes.rock.permeability(cell).times(1 / flow.viscosity()),
                            (one, other, value) -> links.add(one, other, value, FlowNetwork.FIXED));
        }
        IntStream.range(0, nodes.fractures.size()).forEach(index -> addFracture(index, links));
        wells = flow.wells().stream()
                .map(well -> new PlacedWell(well, nodes, flow.viscosity(), links, monitor::warning))
                .toList();
        network = links.build(nodes.count());
        boundaries = new FlowBoundaries(problem, flow, nodes, monitor::warning);
        boundaries.heldNodes().forEach(held::set);
        wells.stream().filter(placed -> !placed.well.isByRate()).forEach(placed -> held.set(placed.node));
        IntStream.range(0, nodes.fractures.size())
                .map(nodes::ofFracture)
                .filter(node -> network.links().size(node) == 0)
                .forEach(held::set);
        requireStorage();
        double[] trial = new double[nodes.count()];
        problem.times().stream().filter(time -> time > 0).forEach(time -> hold(time, trial));
        problem.times().stream().filter(time -> time > 0).forEach(time -> wells.forEach(well -> well.scheduled(time)));
    }

    /** About how much memory solving takes. */
    public long bytes() {
        return (long) LINK_BYTES * network.links().start(nodes.count()) + (long) NODE_BYTES * nodes.count();
    }

    /** Writes the change of pressure at the nodes of boundaries and wells that hold one. */
    public void hold(double time, double[] changes) {
        boundaries.hold(time, changes);
        wells.stream()
                .filter(placed -> !placed.well.isByRate())
                .forEach(placed -> changes[placed.node] = placed.scheduled(time) - nodes.initialPressure(placed.node));
    }

    /** Returns the change of pressure that loads the rock in each volume. A fracture that does not conduct has that of its higher wall. */
    public double[] loads(double[] changes) {
        double[] loads = Arrays.copyOf(changes, nodes.volumeCount());
        for (int index = 0; index < nodes.fractures.size(); index++) {
            FlowFace fracture = nodes.fractures.get(index);
            if (!fracture.conducts()) {
                loads[nodes.ofFracture(index)] = IntStream.of(0, 1)
                        .map(side -> nodes.ofSide(fracture.face(), side))
                        .filter(wall -> wall >= 0)
                        .mapToDouble(wall -> nodes.initialPressure(wall) - fracture.initialPressure() + changes[wall])
                        .max()
                        .orElse(0);
            }
        }
        return loads;
    }

    /** Returns loads as contact takes them. */
    public Pressures pressures(double[] loads) {
        double[] inCells =
                new double[nodes.rock.count() == 0 ? 0 : problem.mesh().cellCount()];
        Arrays.setAll(inCells, cell -> nodes.rock.placeOf(cell) < 0 ? Double.NaN : loads[nodes.rock.placeOf(cell)]);
        double[] onFaces = new double[nodes.fractures.size()];
        Arrays.setAll(
                onFaces,
                index -> nodes.fractures.get(index).fracture().hasFluidPressure()
                        ? Double.NaN
                        : nodes.fractures.get(index).initialPressure() + loads[nodes.ofFracture(index)]);
        return Pressures.NONE.withCells(inCells).withFaces(onFaces);
    }

    private void addFracture(int index, FlowNetwork.Builder links) {
        FlowFace fracture = nodes.fractures.get(index);
        if (fracture.conducts()) {
            nodes.onFracture(index)
                    .addLinks(
                            new Vector3(1, 1, 1).times(1 / flow.viscosity()),
                            (one, other, value) -> links.add(one, other, value, index));
        }
        for (int side = 0; side < 2; side++) {
            int wall = nodes.ofSide(fracture.face(), side);
            if (wall >= 0 && fracture.resistance() > 0 && Double.isFinite(fracture.resistance())) {
                links.add(
                        wall,
                        nodes.ofFracture(index),
                        2 * fracture.area() / (flow.viscosity() * fracture.resistance()),
                        FlowNetwork.FIXED);
            }
        }
    }

    /** A closed region that stores nothing has no pressure of its own. */
    private void requireStorage() {
        BitSet anchors = (BitSet) held.clone();
        IntStream.range(0, nodes.rock.count())
                .filter(k -> nodes.rock.storage[k] + nodes.rock.fixedStress[k] > 0)
                .forEach(anchors::set);
        IntStream.range(0, nodes.fractures.size())
                .filter(index -> nodes.fractures.get(index).storage() > 0)
                .map(nodes::ofFracture)
                .forEach(anchors::set);
        int loose = network.reachedFrom(anchors).nextClearBit(0);
        if (loose < nodes.rock.count()) {
            throw new InputException(
                    "The permeable rock at " + Numerals.place(problem.mesh().cellCentre(nodes.rock.cell(loose)))
                            + " is closed all round and stores no fluid, so it has no definite pressure. Give it a storage, or a boundary with a pore pressure.");
        }
        if (loose < nodes.volumeCount()) {
            FlowFace fracture = nodes.fractures.get(loose - nodes.rock.count());
            throw new InputException(
                    "The fracture " + fracture.name() + " at "
                            + Numerals.place(problem.mesh().faceCentre(fracture.face()))
                            + " is closed all round and stores no fluid, so it has no definite pressure. Give it a storage, or the fluid a compressibility.");
        }
    }

    /** Returns the transmissivity of each fracture face, given its hydraulic aperture. */
    public double[] transmissivities(double[] apertures) {
        return IntStream.range(0, apertures.length)
                .mapToDouble(index -> nodes.fractures.get(index).transmissivity(apertures[index]))
                .toArray();
    }
}

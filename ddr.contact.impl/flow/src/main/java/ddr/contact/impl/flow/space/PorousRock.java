package ddr.contact.impl.flow.space;

import ddr.contact.api.InputException;
import ddr.contact.api.Vector3;
import ddr.contact.api.model.Elasticity;
import ddr.contact.api.model.Flow;
import ddr.contact.api.model.Key;
import ddr.contact.api.model.Material;
import ddr.contact.api.model.Pores;
import ddr.contact.api.model.Problem;
import ddr.contact.api.model.ScalarField;
import ddr.contact.api.model.Stress;
import ddr.contact.impl.flow.place.Shapes;
import ddr.contact.impl.text.Numerals;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/** The permeable cells, in ascending order, and what each stores. */
public final class PorousRock {
    /** The volume gained per rise of pressure at constant strain; in one-way coupling, with the rock's own expansion. */
    public final double[] storage;
    /** The volume gained per volume strain; 0 in one-way coupling. */
    public final double[] swelling;
    /** What a rise of pressure would add to that under a fixed mean stress. */
    public final double[] fixedStress;

    private final Problem problem;
    private final Flow flow;
    private final int[] cells;
    private final int[] places;

    PorousRock(Problem problem, Flow flow, Shapes shapes) {
        this.problem = problem;
        this.flow = flow;
        cells = IntStream.range(0, problem.mesh().cellCount())
                .filter(cell -> pores(cell).permeability().isPresent())
                .toArray();
        places = new int[problem.mesh().cellCount()];
        Arrays.fill(places, -1);
        storage = new double[cells.length];
        swelling = new double[cells.length];
        fixedStress = new double[cells.length];
        for (int k = 0; k < cells.length; k++) {
            places[cells[k]] = k;
            Elasticity rock = problem.elasticity(cells[k]);
            double biot = material(cells[k]).biot();
            double volume = shapes.volume(cells[k]);
            double bulk = bulkModulus(rock);
            storage[k] = volume
                    * (specificStorage(cells[k], bulk)
                            + (flow.isOneWay() ? biot * biot / (rock.lame() + 2 * rock.shear()) : 0));
            swelling[k] = flow.isOneWay() ? 0 : volume * biot;
            fixedStress[k] = swelling[k] * biot / bulk;
        }
    }

    public int count() {
        return cells.length;
    }

    public int cell(int place) {
        return cells[place];
    }

    /** Returns the place of a cell among the permeable ones, or -1 for a tight one or none. */
    public int placeOf(int cell) {
        return cell < 0 ? -1 : places[cell];
    }

    /** Returns the initial pressure of a cell's material at a point. */
    public double initialPressure(int cell, Vector3 at) {
        return FieldValues.at(pores(cell).initialPressure(), at, 0, "initial pressure", Key.Range.ANY);
    }

    Vector3 permeability(int cell) {
        Vector3 at = problem.mesh().cellCentre(cell);
        Vector3 values = pores(cell).permeability().orElseThrow().at(at.x(), at.y(), at.z(), 0);
        IntStream.range(0, 3)
                .forEach(axis -> FieldValues.checked(values.get(axis), at, "permeability", Key.Range.POSITIVE));
        return values;
    }

    /** For bedded rock, the pressure per volume strain under a stress that is the same in all directions. */
    static double bulkModulus(Elasticity rock) {
        if (rock.isIsotropic()) {
            return rock.lame() + 2 * rock.shear() / 3;
        }
        // That strain is a I + b n n, so it lies in the plane of I and the stress of I.
        double[] unit = {1, 0, 0, 0, 1, 0, 0, 0, 1};
        double[] stress = entries(rock.stress(unit));
        double mean = dot(unit, stress) / 3;
        double[] deviator = new double[unit.length];
        Arrays.setAll(deviator, k -> stress[k] - mean * unit[k]);
        double square = dot(deviator, deviator);
        return (mean - (square == 0 ? 0 : square * square / (3 * dot(deviator, entries(rock.stress(deviator)))))) / 3;
    }

    private double specificStorage(int cell, double bulk) {
        Vector3 at = problem.mesh().cellCentre(cell);
        Optional<ScalarField> given = pores(cell).storage();
        if (given.isPresent()) {
            return FieldValues.at(given.get(), at, 0, "storage", Key.Range.NOT_NEGATIVE);
        }
        double porosity =
                FieldValues.at(pores(cell).porosity().orElseThrow(), at, 0, "porosity", Key.Range.NOT_NEGATIVE);
        double biot = material(cell).biot();
        double value = porosity * flow.compressibility() + (biot - porosity) * (1 - biot) / bulk;
        if (porosity >= 1 || value < 0) {
            throw new InputException("The porosity is " + porosity + " at " + Numerals.place(at)
                    + ", but it is a share below 1, and no rock has more than its Biot coefficient of " + biot
                    + ". Correct either, or give storage instead.");
        }
        return value;
    }

    private Material material(int cell) {
        return problem.materials().get(problem.materialOf(cell));
    }

    private Pores pores(int cell) {
        return flow.pores(material(cell));
    }

    private static double[] entries(Stress s) {
        return new double[] {s.xx(), s.xy(), s.xz(), s.xy(), s.yy(), s.yz(), s.xz(), s.yz(), s.zz()};
    }

    private static double dot(double[] a, double[] b) {
        return IntStream.range(0, a.length).mapToDouble(k -> a[k] * b[k]).sum();
    }
}

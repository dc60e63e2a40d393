package ddr.contact.impl.flow.stepping;

import ddr.contact.impl.flow.space.FlowFace;
import ddr.contact.impl.flow.space.FlowModel;
import ddr.contact.impl.flow.space.PorousRock;
import java.util.Arrays;

/** The fluid in each volume: m = S &Delta;p + b tr &epsilon; in rock, and w + (S + c w) &Delta;p in a fracture, times its size. */
record Contents(FlowModel model) {
    /** Returns the contents at some pressures, with the rock as it is. */
    double[] of(double[] changes, Deformation deformation) {
        PorousRock rock = model.nodes.rock;
        double[] contents = new double[model.nodes.volumeCount()];
        Arrays.setAll(
                contents,
                node -> node < rock.count()
                        ? rock.storage[node] * changes[node] + rock.swelling[node] * deformation.strain(rock.cell(node))
                        : inFracture(node - rock.count(), changes[node], deformation.opening(node - rock.count())));
        return contents;
    }

    /** Writes the contents at some pressures, and their derivatives, if the rock follows as a local model says. */
    void model(double[] changes, Deformation deformation, OpeningModel openings, double[] contents, double[] slopes) {
        PorousRock rock = model.nodes.rock;
        double[] still = of(changes, deformation);
        for (int node = 0; node < rock.count(); node++) {
            contents[node] = still[node]
                    + rock.fixedStress[node] * (changes[node] - deformation.loads()[node]);
            slopes[node] = rock.storage[node] + rock.fixedStress[node];
        }
        for (int index = 0; index < model.nodes.fractures.size(); index++) {
            FlowFace face = model.nodes.fractures.get(index);
            int node = model.nodes.ofFracture(index);
            if (face.conducts()) {
                double opening =
                        openings.opening(index, changes[node] - deformation.loads()[node]);
                contents[node] = inFracture(index, changes[node], opening);
                slopes[node] = face.area()
                        * (openings.slope(index) * Math.max(0.1, 1 + model.flow.compressibility() * changes[node])
                                + storage(face, opening));
            }
        }
    }

    private double inFracture(int index, double change, double opening) {
        FlowFace face = model.nodes.fractures.get(index);
        return face.conducts() ? face.area() * (opening + storage(face, opening) * change) : 0;
    }

    private double storage(FlowFace face, double opening) {
        return Math.max(
                OpeningModel.LEAST_APERTURE * face.storage(), face.storage() + model.flow.compressibility() * opening);
    }
}

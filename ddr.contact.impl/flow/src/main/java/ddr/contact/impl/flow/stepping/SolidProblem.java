package ddr.contact.impl.flow.stepping;

import ddr.contact.api.Vector3;
import ddr.contact.api.mesh.Group;
import ddr.contact.api.model.Fracture;
import ddr.contact.api.model.Problem;
import ddr.contact.api.model.ScalarField;
import ddr.contact.impl.flow.space.FlowModel;
import java.util.HashMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** What is left of a problem for contact to solve. */
public final class SolidProblem {
    private SolidProblem() {}

    /** Leaves out the probes. */
    public static Problem of(Problem problem) {
        return with(problem, UnaryOperator.identity(), problem.times().stream());
    }

    /** Leaves out the flow too, and gives the fractures its initial pressure, from which soft joints count their closure. */
    public static Problem of(FlowModel model) {
        Map<Vector3, Double> atCentres = new HashMap<>();
        model.nodes.fractures.forEach(
                face -> atCentres.put(model.problem.mesh().faceCentre(face.face()), face.initialPressure()));
        ScalarField initial = (x, y, z, t) -> atCentres.getOrDefault(new Vector3(x, y, z), Double.NaN);
        return with(
                model.problem,
                fracture -> {
                    Fracture.Builder wet = Fracture.on(fracture.groups().toArray(Group[]::new))
                            .smooth(fracture.isSmooth())
                            .fluidPressure(initial);
                    fracture.properties().forEach(wet::property);
                    return fracture.hasFluidPressure() ? fracture : wet.build();
                },
                Stream.concat(Stream.of(0.0), model.problem.times().stream().filter(time -> time > 0)));
    }

    private static Problem with(Problem problem, UnaryOperator<Fracture> change, Stream<Double> times) {
        Problem.Builder solid = Problem.on(problem.mesh())
                .gravity(problem.gravity())
                .compass(problem.compass())
                .balanced(problem.isBalanced())
                .times(times.mapToDouble(Double::doubleValue).toArray());
        problem.materials().forEach(solid::material);
        problem.fractures().stream().map(change).forEach(solid::fracture);
        problem.boundaries().forEach(solid::boundary);
        return solid.build();
    }
}

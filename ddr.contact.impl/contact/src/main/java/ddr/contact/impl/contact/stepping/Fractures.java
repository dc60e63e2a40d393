package ddr.contact.impl.contact.stepping;

import ddr.contact.api.InputException;
import ddr.contact.api.Vector3;
import ddr.contact.impl.contact.discrete.DiscreteModel;
import ddr.contact.impl.contact.face.ContactFace;
import ddr.contact.impl.contact.face.FaceConditions;
import ddr.contact.impl.contact.face.FaceHistory;
import ddr.contact.impl.contact.face.FaceStart;
import ddr.contact.impl.contact.load.InitialState;
import java.util.List;
import java.util.stream.IntStream;

/** What holds for the fracture faces throughout a run. */
record Fractures(List<ContactFace> faces, List<FaceStart> starts) {
    static final Fractures NONE = new Fractures(List.of(), List.of());

    static Fractures of(Setup setup) {
        DiscreteModel model = setup.model();
        List<ContactFace> faces = IntStream.range(0, model.split().fractureFaceCount())
                .mapToObj(index -> ContactFace.of(model, setup.stability(), index))
                .toList();
        Fractures fractures = new Fractures(
                faces,
                IntStream.range(0, faces.size())
                        .mapToObj(index -> new FaceStart(
                                () -> initialTraction(setup, faces.get(index), index),
                                model.problem().compass()))
                        .toList());
        for (int index = 0; model.mesh().thickness().isPresent() && index < faces.size(); index++) {
            fractures.requireInPlane(setup, index);
        }
        return fractures;
    }

    private void requireInPlane(Setup setup, int index) {
        FaceHistory atRest = FaceHistory.atRest(1, setup.laws().fields())[0];
        for (double time : setup.model().problem().times()) {
            Vector3 jump = new FaceConditions(
                            faces.get(index), setup.laws().on(index, time), starts.get(index), atRest, 0, 1)
                    .imposed();
            if (jump == null) {
                return;
            }
            if (Math.abs(jump.z()) > 1e-9 * jump.norm()) {
                throw new InputException(
                        setup.model().place(index, time)
                                + "The imposed slip leaves the plane. Give a rake of 0 or 180 in a map, and of 90 or -90 in a section with up in its plane.");
            }
        }
    }

    private static Vector3 initialTraction(Setup setup, ContactFace face, int index) {
        DiscreteModel model = setup.model();
        Vector3 at = model.mesh().faceCentre(model.split().fractureFace(index));
        double pressure = model.fracture(index).fluidPressure().at(at.x(), at.y(), at.z(), model.startTime());
        Vector3 given = new InitialState(model)
                .traction(index, face.normal())
                .minus(face.normal().times(pressure));
        FaceHistory atRest = FaceHistory.atRest(1, setup.laws().fields())[0];
        return FaceStart.carried(
                given,
                new FaceConditions(
                        face, setup.laws().on(index, model.startTime()), FaceStart.unstressed(), atRest, 0, 1));
    }
}

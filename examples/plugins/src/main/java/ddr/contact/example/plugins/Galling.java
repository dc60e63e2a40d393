package ddr.contact.example.plugins;

import ddr.contact.api.model.FractureLaw;
import ddr.contact.api.model.Key;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/** A fracture that gains strength as it wears. After Archard, the wear is the normal traction summed over the path of slip. */
@Component
public final class Galling implements FractureLaw {
    private static final int WEAR = 0;

    @Override
    public List<Key> keys() {
        return List.of(Key.of("galling", Key.Kind.FIELD).in(Key.Range.NOT_NEGATIVE));
    }

    @Override
    public List<String> fields() {
        return List.of("wear");
    }

    @Override
    public Response on(Values values) {
        double gain = values.get("galling", 0);
        return face -> {
            double before = Double.isNaN(face.previous(WEAR)) ? 0 : face.previous(WEAR);
            double wear = before + face.normalTraction() * face.slip();
            face.set(WEAR, wear);
            if (face.isClosed()) {
                face.addStrength(gain * wear, gain * face.slip(), gain * face.normalTraction());
            }
        };
    }
}

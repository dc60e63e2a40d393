package ddr.contact.impl.contact.load;

import ddr.contact.api.model.Material;
import ddr.contact.api.model.ScalarField;
import ddr.contact.api.model.Stress;
import ddr.contact.api.model.StressField;
import java.util.Optional;

/** The part of a material's total stress that does not come from strain: the initial stress less the pore pressure's share. */
record GivenStress(StressField initial, ScalarField porePressure, double biot) implements StressField {
    static Optional<StressField> of(Material material) {
        if (material.porePressureChange().isEmpty()) {
            return material.initialStress();
        }
        StressField initial = material.initialStress().orElse(StressField.constant(Stress.ZERO));
        return Optional.of(
                new GivenStress(initial, material.porePressureChange().get(), material.biot()));
    }

    /** With another change of pore pressure than the material's own. */
    static StressField of(Material material, double porePressure) {
        return new GivenStress(
                material.initialStress().orElse(StressField.constant(Stress.ZERO)),
                ScalarField.constant(porePressure),
                material.biot());
    }

    @Override
    public Stress at(double x, double y, double z, double t) {
        Stress s = initial.at(x, y, z, t);
        double p = biot * porePressure.at(x, y, z, t);
        return new Stress(s.xx() - p, s.yy() - p, s.zz() - p, s.xy(), s.xz(), s.yz());
    }

    @Override
    public boolean isUniform() {
        return initial.isUniform() && porePressure.isUniform();
    }

    @Override
    public boolean isSteady() {
        return initial.isSteady() && porePressure.isSteady();
    }
}

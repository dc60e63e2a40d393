package ddr.contact.api.model;

/** A field with one value. */
record Constant(double value) implements ScalarField {
    @Override
    public double at(double x, double y, double z, double t) {
        return value;
    }

    @Override
    public boolean isUniform() {
        return true;
    }

    @Override
    public boolean isSteady() {
        return true;
    }
}

package ddr.contact.shell.commands;

import ddr.contact.api.solver.FractureSummary;
import ddr.contact.shell.cli.Numbers;

/** What is reported of each fracture. The names in lower case are the keys of {@code summary.json}. */
enum Quantity {
    FACES("faces"),
    AREA("area"),
    NORMAL_TRACTION("normal traction"),
    SHEAR_TRACTION("shear traction"),
    OPENING("opening"),
    SLIP("slip"),
    OPEN_FRACTION("open"),
    SLIP_FRACTION("slipping");

    private final String heading;

    Quantity(String heading) {
        this.heading = heading;
    }

    String heading() {
        return heading;
    }

    Number of(FractureSummary fracture) {
        return switch (this) {
            case FACES -> Integer.valueOf(fracture.faces());
            case AREA -> fracture.area();
            case NORMAL_TRACTION -> fracture.normalTraction();
            case SHEAR_TRACTION -> fracture.shearTraction();
            case OPENING -> fracture.opening();
            case SLIP -> fracture.slip();
            case OPEN_FRACTION -> fracture.openFraction();
            case SLIP_FRACTION -> fracture.slipFraction();
        };
    }

    String text(FractureSummary fracture) {
        double value = of(fracture).doubleValue();
        return switch (this) {
            case FACES -> Integer.toString(fracture.faces());
            case AREA -> Numbers.brief(value, 4);
            case OPEN_FRACTION, SLIP_FRACTION -> Numbers.percent(value);
            default -> Numbers.scientific(value);
        };
    }
}

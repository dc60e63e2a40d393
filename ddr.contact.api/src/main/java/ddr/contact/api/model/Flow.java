package ddr.contact.api.model;

import ddr.contact.api.InputException;
import ddr.contact.api.mesh.Group;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * One slightly compressible fluid in the rock and the fractures of a problem; see {@link Problem#withFlow}. Times are then real times,
 * from a drained state at t = 0. Whatever is not named is tight, and boundaries are closed. Immutable.
 */
public final class Flow {
    private final Builder settings;

    private Flow(Builder settings) {
        this.settings = settings;
    }

    /**
     * Starts an incompressible fluid, fully coupled to the rock.
     *
     * @throws InputException unless the viscosity is positive
     */
    public static Builder ofViscosity(double viscosity) {
        return new Builder(Builder.require("viscosity", viscosity, Key.Range.POSITIVE));
    }

    /** Returns the dynamic viscosity. */
    public double viscosity() {
        return settings.viscosity;
    }

    /** Returns the fluid's compressibility. */
    public double compressibility() {
        return settings.compressibility;
    }

    /** Returns the fluid's density. */
    public OptionalDouble density() {
        return settings.density;
    }

    /** Tells whether the flow ignores how the rock deforms. */
    public boolean isOneWay() {
        return settings.oneWay;
    }

    /** Returns how far flow and contact may disagree on a pressure, relative to its largest change. */
    public double tolerance() {
        return settings.tolerance;
    }

    /** Returns the error allowed in one sub-step, relative to the change of pressure. */
    public double stepTolerance() {
        return settings.stepTolerance;
    }

    /** Returns what one of the problem's materials is to the flow. */
    public Pores pores(Material material) {
        return settings.pores.getOrDefault(material, Pores.TIGHT);
    }

    /** Returns what one of the problem's fractures is to the flow. */
    public Conduit conduit(Fracture fracture) {
        return settings.conduits.getOrDefault(fracture, Conduit.NONE);
    }

    /** Returns the pressure that is held on one of the problem's boundaries. */
    public Optional<ScalarField> porePressure(Boundary boundary) {
        return Optional.ofNullable(settings.pressures.get(boundary));
    }

    /** Returns the volume per area and time that enters through one of the problem's boundaries. */
    public Optional<ScalarField> inflow(Boundary boundary) {
        return Optional.ofNullable(settings.inflows.get(boundary));
    }

    /** Returns the wells. */
    public List<Well> wells() {
        return Collections.unmodifiableList(settings.wells);
    }

    /** Refuses a problem that the flow was not written for. */
    void requireFit(Problem problem) {
        if (!problem.materials().containsAll(settings.pores.keySet())
                || !problem.fractures().containsAll(settings.conduits.keySet())
                || !problem.boundaries().containsAll(settings.pressures.keySet())
                || !problem.boundaries().containsAll(settings.inflows.keySet())) {
            throw new InputException(
                    "The flow names a material, fracture or boundary of another problem. Take them from the problem's own.");
        }
        if (problem.gravity().norm() > 0 && density().isEmpty()) {
            throw new InputException("Gravity is set, but the fluid has no density. Give it one.");
        }
        if (problem.times().get(0) < 0) {
            throw new InputException("Flow starts at t = 0, but the first time is "
                    + problem.times().get(0) + ". Give times of 0 or more.");
        }
    }

    /** Returns the flow of a problem that has moved to another mesh. */
    Flow moved(Problem from, Problem to, UnaryOperator<List<Group>> groups) {
        Builder copy = settings.copy();
        rekey(copy.pores, from.materials(), to.materials());
        rekey(copy.conduits, from.fractures(), to.fractures());
        rekey(copy.pressures, from.boundaries(), to.boundaries());
        rekey(copy.inflows, from.boundaries(), to.boundaries());
        copy.wells.replaceAll(well -> well.fractures().isEmpty()
                ? well
                : well.withFractures(groups.apply(well.fractures()).toArray(Group[]::new)));
        return new Flow(copy);
    }

    private static <K, V> void rekey(Map<K, V> map, List<K> before, List<K> after) {
        for (int k = 0; k < before.size(); k++) {
            V value = map.remove(before.get(k));
            if (value != null) {
                map.put(after.get(k), value);
            }
        }
    }

    /** Collects a flow. Each method throws {@link InputException} for a value out of range, or one that contradicts another. */
    public static final class Builder {
        private final double viscosity;
        private final Map<Material, Pores> pores = new HashMap<>();
        private final Map<Fracture, Conduit> conduits = new HashMap<>();
        private final Map<Boundary, ScalarField> pressures = new HashMap<>();
        private final Map<Boundary, ScalarField> inflows = new HashMap<>();
        private final List<Well> wells = new ArrayList<>();
        private double compressibility;
        private OptionalDouble density = OptionalDouble.empty();
        private boolean oneWay;
        private double tolerance = 1e-6;
        private double stepTolerance = 1e-3;

        private Builder(double viscosity) {
            this.viscosity = viscosity;
        }

        /** Sets the fluid's compressibility. */
        public Builder compressibility(double value) {
            compressibility = require("compressibility", value, Key.Range.NOT_NEGATIVE);
            return this;
        }

        /** Sets the fluid's density, which a problem with gravity needs. A material's stays that of the wet rock. */
        public Builder density(double value) {
            density = OptionalDouble.of(require("fluid's density", value, Key.Range.NOT_NEGATIVE));
            return this;
        }

        /** Lets the flow ignore how the rock deforms, so that contact is solved at the problem's times alone. */
        public Builder oneWay(boolean value) {
            oneWay = value;
            return this;
        }

        /** Sets {@link Flow#tolerance}; by default it is 1e-6. */
        public Builder tolerance(double value) {
            tolerance = share("tolerance", value);
            return this;
        }

        /** Sets {@link Flow#stepTolerance}; by default it is 1e-3. */
        public Builder stepTolerance(double value) {
            stepTolerance = share("step tolerance", value);
            return this;
        }

        /** Describes the pores of a material. */
        public Builder pores(Material material, Pores value) {
            if (value.permeability().isPresent()
                    && material.porePressureChange().isPresent()) {
                throw new InputException(
                        "The pressure in permeable rock is computed, so it can have no pore pressure change. Remove one of the two.");
            }
            pores.put(material, value);
            return this;
        }

        /** Describes how a fracture passes fluid. */
        public Builder conduit(Fracture fracture, Conduit value) {
            boolean conducts = value.get(Conduit.Property.APERTURE).isPresent();
            if (conducts && fracture.hasFluidPressure()) {
                throw new InputException(
                        "The pressure in a fracture with an aperture is computed, so it can have no fluid pressure. Remove one of the two.");
            }
            if (!conducts
                    && Stream.of(
                                    Conduit.Property.TRANSMISSIVITY,
                                    Conduit.Property.STORAGE,
                                    Conduit.Property.INITIAL_PRESSURE)
                            .anyMatch(property -> value.get(property).isPresent())) {
                throw new InputException(
                        "A fracture's transmissivity, storage and initial pressure need an aperture; give one.");
            }
            if (value.isSealing() && value.get(Conduit.Property.RESISTANCE).isPresent()) {
                throw new InputException(
                        "A sealing fracture passes nothing, so it can have no resistance. Remove one of the two.");
            }
            conduits.put(fracture, value);
            return this;
        }

        /** Holds the whole pressure on a boundary's permeable faces and on the edges of conducting fractures there. It is no load. */
        public Builder porePressure(Boundary boundary, ScalarField field) {
            inflows.remove(boundary);
            pressures.put(boundary, field);
            return this;
        }

        /** Feeds a volume per area and time into a boundary's permeable faces, in place of any pressure there. */
        public Builder inflow(Boundary boundary, ScalarField field) {
            pressures.remove(boundary);
            inflows.put(boundary, field);
            return this;
        }

        /** Adds a well. */
        public Builder well(Well well) {
            if (wells.stream().anyMatch(other -> other.name().equals(well.name()))) {
                throw new InputException("Two wells are called \"" + well.name() + "\"; rename one.");
            }
            wells.add(well);
            return this;
        }

        /** Returns the flow. */
        public Flow build() {
            return new Flow(copy());
        }

        private Builder copy() {
            Builder copy = new Builder(viscosity)
                    .compressibility(compressibility)
                    .oneWay(oneWay)
                    .tolerance(tolerance)
                    .stepTolerance(stepTolerance);
            copy.density = density;
            copy.pores.putAll(pores);
            copy.conduits.putAll(conduits);
            copy.pressures.putAll(pressures);
            copy.inflows.putAll(inflows);
            copy.wells.addAll(wells);
            return copy;
        }

        private static double require(String name, double value, Key.Range range) {
            if (!range.holds(value)) {
                throw new InputException("The " + name + " is " + value + "; give " + range.words() + ".");
            }
            return value;
        }

        private static double share(String name, double value) {
            if (!(value >= 1e-12 && value < 1)) {
                throw new InputException("The " + name + " is " + value + "; give a value from 1e-12 to below 1.");
            }
            return value;
        }
    }
}

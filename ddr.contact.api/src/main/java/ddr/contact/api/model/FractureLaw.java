package ddr.contact.api.model;

import ddr.contact.api.InputException;
import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;
import org.osgi.annotation.versioning.ProviderType;

/**
 * One piece of the behaviour of fractures, such as friction or dilation. Register it as a service, and its keys can be given in a
 * case's {@code [[fracture]]} and to {@link Fracture.Builder#property}. It acts on each fracture that gives one of its keys, unless
 * a law of higher ranking has that key too.
 *
 * <p>The laws of a face add up to a strength g and a gap e. With the opening w, the effective traction &lambda; and the slip s
 * since the last committed step, the solver makes sure that
 *
 * <pre>
 * e + w &ge; 0,   &lambda;n &ge; 0,   (e + w) &lambda;n = 0
 * |&lambda;&tau;| &le; g,   &lambda;&tau; &middot; s = g |s|</pre>
 */
@ConsumerType
public interface FractureLaw {
    /** Returns the law's keys, all of the kind {@link Key.Kind#FIELD}. */
    List<Key> keys();

    /**
     * Returns the names of the numbers that the law keeps for each face. They are its state, and are written to the results. Use
     * lower-case letters, digits and underscores.
     */
    default List<String> fields() {
        return List.of();
    }

    /** Tells whether the law needs real time. A problem then needs two times at least, and its first step has no duration. */
    default boolean dependsOnRate() {
        return false;
    }

    /** Refuses keys that do not go together. It is asked only about fractures that the law acts on. */
    default void check(GivenKeys given) {}

    /**
     * Returns the law on one face at one time.
     *
     * @throws InputException if the values contradict each other
     */
    Response on(Values values);

    /** A fracture's properties at the barycentre of one face, those of other laws included. Each is within its key's range. */
    @ProviderType
    interface Values {
        /** Returns the value of a key, or another if the key is not given. */
        double get(String key, double otherwise);

        /** Reports something that bears on how far to trust the result. The same words are shown once for each fracture. */
        void warn(String message);
    }

    /** The law on one face. It is asked many times in a step, about trial values, so it must keep nothing itself. */
    @ConsumerType
    @FunctionalInterface
    interface Response {
        /** Adds the law's share of strength and gap, and sets its fields as they would be if the step ended so. */
        void respond(Face face);
    }

    /** A face as it might be at the end of a step, and what the laws make of that. */
    @ProviderType
    interface Face {
        /** Returns the time since the last committed step, and 0 in the first. */
        double timeStep();

        /** Tells whether the walls touch. Strength that depends on this is dropped and restored between iterations. */
        boolean isClosed();

        /** Returns the effective normal traction, 0 or more. */
        double normalTraction();

        /** Returns the effective normal traction of the initial state, cut back to what the face can carry. */
        double initialNormalTraction();

        /** Returns the length of the slip since the last committed step. Elastic offset is no part of any slip. */
        double slip();

        /** Returns the length of the path of slip since the start, {@link #slip} included. */
        double accumulatedSlip();

        /** Returns the length of the net slip since the start, which sliding back reduces. */
        double netSlip();

        /** Returns one of the law's {@link FractureLaw#fields} at the last committed step, and NaN before the first. */
        double previous(int field);

        /** Sets one of the law's fields. One that is not set keeps its value. */
        void set(int field, double value);

        /** Adds to the strength, with the derivatives by {@link #normalTraction} and {@link #slip}. It may be infinite. */
        void addStrength(double value, double byNormalTraction, double bySlip);

        /** Adds to the gap, with the derivatives by {@link #normalTraction}, 0 or more, and by {@link #netSlip}. */
        void addGap(double value, double byNormalTraction, double byNetSlip);

        /** Adds elastic offset per shear traction, counted from the initial state. It may not depend on the face's state. */
        void addShearCompliance(double value);

        /**
         * Prescribes the whole jump, whatever traction that takes. The slip is that of the hanging wall over the footwall.
         *
         * @param alongStrike left-lateral slip
         * @param upDip reverse slip
         */
        void impose(double alongStrike, double upDip, double opening);

        /**
         * Tells of strength that slip takes away in ways that its derivative does not show. Both are drops per length of slip.
         *
         * @param fastest what the mesh must resolve
         * @param unresolved what this step is too long to follow, and the rock must be stiffer than
         */
        void addWeakening(double fastest, double unresolved);

        /**
         * Keeps steps short: one that has gone further than the law can follow is taken again in parts.
         *
         * @param share how far this step goes, where 1 is the limit
         * @param mayRunAway whether nothing bounds the rate, so that steps that shrink without end mean unstable slip
         */
        void limitStep(double share, boolean mayRunAway);
    }
}

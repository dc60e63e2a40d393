package ddr.contact.impl.results.report;

import ddr.contact.api.Vector3;
import ddr.contact.api.io.Case;
import ddr.contact.api.mesh.Group;
import ddr.contact.api.model.Problem;
import ddr.contact.api.model.ShearStrength;
import ddr.contact.impl.results.format.Run;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Finds the fractures whose friction bound is one straight line in the plane of normal and shear traction. */
final class UniformLaws {
    /** The keys with which the bound stays a line. */
    private static final Set<String> STRAIGHT = Set.of(
            "threshold",
            "friction",
            "cohesion",
            "gap",
            "normal_stiffness",
            "max_closure",
            "shear_stiffness",
            "dilation",
            "max_dilation");

    private UniformLaws() {}

    /** Returns the cohesion and friction of each fracture, or nothing for one where they vary or are not on record. */
    static List<List<Double>> at(Run run, double time) {
        Case source = run.source();
        List<List<Double>> laws = new ArrayList<>();
        for (Group group : run.solution().fractures().values()) {
            laws.add(source == null || group.size() == 0 ? List.of() : lawOf(group, source.problem(), time));
        }
        return laws;
    }

    private static List<Double> lawOf(Group group, Problem problem, double time) {
        if (!problem.mesh().groups().contains(group)
                || !STRAIGHT.containsAll(problem.fractures()
                        .get(problem.fractureOf(group.member(0)))
                        .properties()
                        .keySet())) {
            return List.of();
        }
        ShearStrength first = strength(problem, group.member(0), time);
        for (int k = 1; k < group.size(); k++) {
            ShearStrength other = strength(problem, group.member(k), time);
            if (other.cohesion() != first.cohesion() || other.friction() != first.friction()) {
                return List.of();
            }
        }
        return List.of(first.cohesion(), first.friction());
    }

    private static ShearStrength strength(Problem problem, int face, double time) {
        Vector3 centre = problem.mesh().faceCentre(face);
        return problem.fractures().get(problem.fractureOf(face)).law().at(centre.x(), centre.y(), centre.z(), time);
    }
}

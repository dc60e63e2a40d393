package ddr.contact.api.solver;

import java.util.List;

/** A step's values on the fracture faces: the results, and an array for each of its fields. */
record FaceValues(List<FaceResult> results, List<double[]> fields) {}

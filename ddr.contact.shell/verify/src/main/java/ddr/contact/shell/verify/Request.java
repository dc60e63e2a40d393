package ddr.contact.shell.verify;

import ddr.contact.api.InputException;
import ddr.contact.api.io.MeshLoader;
import ddr.contact.api.mesh.Mesh;
import ddr.contact.api.solver.ContactSolver;
import ddr.contact.impl.verification.Cube;
import ddr.contact.impl.verification.Family;
import ddr.contact.shell.cli.CommonOptions;
import ddr.contact.shell.cli.Invocation;
import ddr.contact.shell.cli.Numbers;
import ddr.contact.shell.cli.Option;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** What one call of {@code verify} asks for. An option that would have no effect is refused. */
record Request(Invocation call, PaperStudy study) {
    static final Option FAMILY = Option.choice("--family", Family.class, "the meshes of the cube (default: cartesian)");
    static final Option SIZES =
            Option.value("--sizes", "N,...", "cubes along an edge (default: 2,4,8; for conditioning 8)");
    static final Option MESH = Option.many("--mesh", Option.FILE, "your own meshes instead, coarsest first");
    static final Option LAME =
            Option.value("--lame", "L,...", "Lame coefficients; the shear modulus is 1 (default: 1)");
    static final Option SCHEMES =
            Option.value(CommonOptions.SCHEME.name(), Option.SCHEME, "one scheme or several, as in ddr,bubble");

    Request {
        if (call.arguments().has(MESH)) {
            refuse(call, "with --mesh", FAMILY, SIZES);
        }
        if (study == PaperStudy.CONDITIONING) {
            refuse(call, "in verify conditioning", LAME, CommonOptions.LOAD, CommonOptions.LINEAR);
        }
        if (study == PaperStudy.NETWORK) {
            refuse(call, "in verify network", FAMILY, SIZES, LAME, CommonOptions.LOAD);
            if (!call.arguments().has(MESH)) {
                throw new InputException(
                        "verify network needs --mesh with meshes of the paper's fractured cube, such as the one in"
                                + " examples/fracture-network.");
            }
        }
    }

    List<ContactSolver> solvers() {
        if (!call.arguments().has(SCHEMES)) {
            return List.of(call.solver());
        }
        return items(SCHEMES, "").map(scheme -> call.solver(scheme).solver()).toList();
    }

    List<Double> lameCoefficients() {
        List<Double> values =
                items(LAME, "1").map(word -> Numbers.parse(word, LAME.name())).toList();
        if (values.stream().anyMatch(value -> value <= 0)) {
            throw new InputException("--lame takes positive values, such as 1 or 1,1e4,1e6, not " + values + ".");
        }
        return values;
    }

    List<String> meshFiles() {
        return call.arguments().all(MESH);
    }

    Mesh load(String file) {
        Mesh mesh = call.service(MeshLoader.class).load(call.path(file), Map.of(), call.monitor());
        mesh.warnings().forEach(call.monitor()::warning);
        return mesh;
    }

    List<Cube> cubes() {
        if (!meshFiles().isEmpty()) {
            return meshFiles().stream()
                    .map(file -> Cube.of(file, load(file), call.monitor()))
                    .toList();
        }
        Family family = call.arguments().choice(FAMILY, Family.class).orElse(Family.CARTESIAN);
        List<Integer> sizes = items(SIZES, study == PaperStudy.CONDITIONING ? "8" : "2,4,8")
                .map(word -> Numbers.parseInteger(word, SIZES.name()))
                .toList();
        sizes.forEach(Family::checkSize);
        return sizes.stream().map(size -> family.cube(size, call.monitor())).toList();
    }

    private Stream<String> items(Option option, String otherwise) {
        return Stream.of(call.arguments().text(option).orElse(otherwise).split(",", -1))
                .map(String::strip);
    }

    private static void refuse(Invocation call, String where, Option... options) {
        for (Option option : options) {
            if (call.arguments().has(option)) {
                throw new InputException(option.name() + " has no effect " + where + "; leave it out.");
            }
        }
    }
}

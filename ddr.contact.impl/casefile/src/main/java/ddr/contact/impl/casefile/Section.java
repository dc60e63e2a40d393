package ddr.contact.impl.casefile;

import ddr.contact.impl.casefile.text.Words;
import ddr.contact.impl.casefile.toml.CheckedTable;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The kinds of table in a case file, each with its keys. */
enum Section implements CheckedTable.Keys {
    TOP(
            "at the top of the file, before the first table",
            "format mesh group_array scheme gravity times parameters material fracture boundary solver",
            "grid:mesh steps:times g:gravity fault:fracture crack:fracture rock:material bc:boundary boundaries:boundary"),
    MATERIAL(
            "in [[material]]",
            "on young poisson shear lame density body_force initial_stress biot pore_pressure_change",
            "group:on name:on e:young nu:poisson g:shear mu:shear lambda:lame rho:density alpha:biot"),
    FRACTURE(
            "in [[fracture]]",
            "on threshold friction cohesion fluid_pressure",
            "group:on name:on g:threshold tresca:threshold mu:friction coulomb:friction c:cohesion pressure:fluid_pressure"),
    BOUNDARY(
            "in [[boundary]]",
            "on displacement normal_displacement traction pressure",
            "group:on name:on u:displacement fixed:displacement roller:normal_displacement force:traction"),
    SOLVER("in [solver]", "tolerance linear load threads", "tol:tolerance"),
    VECTOR("in a vector", "x y z", "ux:x uy:y uz:z"),
    STRESS("in a stress", "xx yy zz xy xz yz", "yx:xy zx:xz zy:yz");

    private final String where;
    private final String keys;
    private final String otherWords;

    /** Other words are what users may know a key by, each as word:key. They are suggested, never accepted. */
    Section(String where, String keys, String otherWords) {
        this.where = where;
        this.keys = keys;
        this.otherWords = otherWords;
    }

    @Override
    public List<String> names() {
        return List.of(keys.split(" "));
    }

    @Override
    public Optional<String> meantBy(String unknown) {
        String prefix = Words.fold(unknown) + ":";
        return Arrays.stream(otherWords.split(" "))
                .filter(pair -> pair.startsWith(prefix))
                .map(pair -> pair.substring(pair.indexOf(':') + 1))
                .findFirst()
                .or(() -> home(unknown).isPresent() ? Optional.empty() : Words.nearest(unknown, names()));
    }

    @Override
    public String complaint(String unknown) {
        String key = "The key " + Words.quote(unknown);
        Optional<String> meant = meantBy(unknown);
        Optional<Section> home = home(unknown);
        if (meant.isEmpty() && home.isPresent()) {
            return key + " belongs " + home.get().where + ", but stands " + where + "; move it.";
        }
        return key + " is unknown " + where + "."
                + meant.map(name -> " Did you mean " + Words.quote(name) + "?")
                        .orElse(" The keys there are " + String.join(", ", names()) + ".");
    }

    private static Optional<Section> home(String key) {
        return Stream.of(TOP, MATERIAL, FRACTURE, BOUNDARY, SOLVER)
                .filter(section -> section.names().contains(Words.fold(key)))
                .findFirst();
    }
}

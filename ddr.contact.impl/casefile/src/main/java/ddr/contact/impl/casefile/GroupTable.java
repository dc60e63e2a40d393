package ddr.contact.impl.casefile;

import ddr.contact.api.Vector3;
import ddr.contact.api.mesh.Mesh;
import ddr.contact.api.model.ScalarField;
import ddr.contact.impl.casefile.toml.CheckedTable;
import ddr.contact.impl.casefile.toml.Value;
import ddr.contact.impl.text.Words;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/** A {@code [[group]]}, which picks faces or cells by place. */
final class GroupTable {
    /** As a share of a face's size. It allows for a normal that was typed with a few digits. */
    private static final double IN_PLANE = 2e-2;

    private final CheckedTable table;
    private final Fields fields;
    private final Optional<String> name;
    private final int dimension;
    private final Optional<ScalarField> where;
    private final Optional<Cut> plane;
    private final boolean sound;

    GroupTable(Value value, Parameters parameters) {
        int before = value.mistakes().count();
        table = new CheckedTable(value, Section.GROUP.with(List.of()));
        fields = new Fields(parameters);
        name = table.require("name", "This group has no name; add one, for the key on to use.")
                .flatMap(given -> given.requireString("fault"))
                .map(String::strip);
        String kind = table.get("kind")
                .map(given -> Words.fold(given.string().orElse("")))
                .orElse("surface");
        if (!kind.equals("surface") && !kind.equals("volume")) {
            table.get("kind").ifPresent(given -> given.refuse("\"surface\" or \"volume\""));
        }
        dimension = kind.equals("volume") ? 3 : 2;
        where = table.get("where").flatMap(fields::steady);
        plane = table.get("plane").flatMap(given -> cut(given, parameters));
        if (dimension == 3) {
            table.conflict("kind", "plane", "no cell lies in a plane. Pick cells with where.");
        }
        sound = value.mistakes().count() == before;
    }

    void addTo(CaseGroups groups) {
        GroupFinder finder = new GroupFinder(groups, dimension);
        if (name.isPresent() && finder.has(name.get())) {
            table.self().mistake("There is a group " + Words.quote(name.get()) + " already; rename this one.");
            return;
        }
        Mesh mesh = groups.mesh();
        fields.pin(mesh);
        Optional<BitSet> start = table.has("on") ? members("on", finder) : Optional.of(everything(mesh));
        Optional<BitSet> left = table.has("except") ? members("except", finder) : Optional.of(new BitSet());
        Optional<int[]> members = !sound || start.isEmpty() || left.isEmpty()
                ? Optional.empty()
                : table.self()
                        .attempt(() -> start.get().stream()
                                .filter(member -> !left.get().get(member) && keeps(mesh, member))
                                .toArray());
        if (members.filter(found -> found.length == 0).isPresent()) {
            table.self()
                    .mistake(
                            "This group is empty: no "
                                    + (dimension == 3 ? "cell" : table.has("on") ? "face" : "interior face")
                                    + " meets its conditions."
                                    + (dimension == 3
                                            ? " Check where."
                                            : " The mesh must have faces there; for faces on the boundary, add on = \"outside\"."));
        }
        name.ifPresent(known -> members.filter(found -> found.length > 0)
                .ifPresentOrElse(found -> groups.define(dimension, known, found), () -> groups.spoil(known)));
    }

    private boolean keeps(Mesh mesh, int member) {
        if (plane.isPresent() && !OuterSides.liesIn(mesh, member, plane.get().point, plane.get().normal, IN_PLANE)) {
            return false;
        }
        Vector3 at = dimension == 3 ? mesh.cellCentre(member) : mesh.faceCentre(member);
        return where.isEmpty() || where.get().at(at.x(), at.y(), at.z(), 0) != 0;
    }

    private BitSet everything(Mesh mesh) {
        BitSet all = new BitSet();
        (dimension == 3
                        ? IntStream.range(0, mesh.cellCount())
                        : IntStream.range(0, mesh.faceCount()).filter(face -> mesh.faceCell(face, 1) >= 0))
                .forEach(all::set);
        return all;
    }

    private Optional<BitSet> members(String key, GroupFinder finder) {
        return table.get(key)
                .flatMap(finder::find)
                .map(found ->
                        found.stream().flatMapToInt(CaseGroups::members).collect(BitSet::new, BitSet::set, BitSet::or));
    }

    private static Optional<Cut> cut(Value value, Parameters parameters) {
        String remedy = "a point and a normal that is not zero, as in { point = [0, 0, -100], normal = [0, 0, 1] }";
        CheckedTable plane = new CheckedTable(value, Section.PLANE.with(List.of()));
        Function<String, Optional<Vector3>> vector =
                key -> plane.get(key).map(given -> Settings.vector(Fields.inPlaneOrSpace(given), parameters));
        Optional<Cut> cut = vector.apply("normal")
                .filter(normal -> normal.norm() > 0)
                .flatMap(normal -> vector.apply("point").map(point -> new Cut(point, normal.times(1 / normal.norm()))));
        if (cut.isEmpty()) {
            value.refuse(remedy);
        }
        return cut;
    }

    private record Cut(Vector3 point, Vector3 normal) {}
}

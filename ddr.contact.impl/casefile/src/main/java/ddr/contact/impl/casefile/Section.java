package ddr.contact.impl.casefile;

import java.util.List;
import java.util.stream.Stream;

/** The kinds of table that the reader itself defines, each with its own keys. */
enum Section {
    TOP(
            "at the top of the file, before the first table",
            "format units mesh geometry group_array scheme gravity balanced up north times parameters data group material fracture boundary solver",
            "grid:mesh steps:times g:gravity fault:fracture crack:fracture rock:material bc:boundary boundaries:boundary"),
    MATERIAL(
            "in [[material]]",
            "on young poisson shear lame axis axial_young axial_poisson axial_shear density body_force initial_stress in_situ_stress biot pore_pressure_change",
            "group:on name:on e:young nu:poisson g:shear mu:shear lambda:lame rho:density alpha:biot"),
    FRACTURE(
            "in [[fracture]]",
            "on fluid_pressure smooth",
            "group:on name:on g:threshold tresca:threshold mu:friction coulomb:friction c:cohesion pressure:fluid_pressure"),
    BOUNDARY(
            "in [[boundary]]",
            "on displacement normal_displacement traction pressure",
            "group:on name:on u:displacement fixed:displacement roller:normal_displacement force:traction"),
    GEOMETRY("in [geometry]", "min max layers size surface", "surfaces:surface fault:surface layer:layers"),
    LAYER("in a layer", "name top", "z:top"),
    SURFACE(
            "in [[geometry.surface]]",
            "name size centre dip dip_direction strike radius length width polygon file",
            "center:centre azimuth:dip_direction points:polygon height:width"),
    GROUP("in [[group]]", "name kind on except plane where", "type:kind"),
    PLANE("in a plane", "point normal", "origin:point"),
    DATA("in [data.NAME]", "file value component outside", "column:value array:value default:outside"),
    SOLVER("in [solver]", "accuracy tolerance linear load threads ranks", "tol:tolerance"),
    VECTOR("in a vector", "x y z", "ux:x uy:y uz:z"),
    IN_SITU(
            "in in_situ_stress",
            "vertical max_horizontal min_horizontal azimuth",
            "sv:vertical shmax:max_horizontal shmin:min_horizontal"),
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

    List<String> names() {
        return List.of(keys.split(" "));
    }

    /** Returns its keys with more, which bundles have declared. */
    KeySet with(List<String> more) {
        return new KeySet(
                where, Stream.concat(names().stream(), more.stream()).distinct().toList(), otherWords, List.of());
    }
}

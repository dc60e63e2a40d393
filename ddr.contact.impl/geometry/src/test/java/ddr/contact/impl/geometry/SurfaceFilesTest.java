package ddr.contact.impl.geometry;

import static ddr.contact.impl.mesh.contract.Fuzzing.fuzz;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ddr.contact.api.InputException;
import ddr.contact.api.Vector3;
import ddr.contact.api.io.Geometry;
import ddr.contact.impl.geometry.shape.Flat;
import ddr.contact.impl.geometry.site.Site;
import ddr.contact.impl.mesh.contract.Warnings;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class SurfaceFilesTest {
    private static final Geometry BOX = Geometry.box(new Vector3(-100, -100, -100), new Vector3(100, 100, 0));
    private static final String TRACE =
            "{'type': 'Feature', 'properties': {'Name': 'a', 'dip': 45, 'top': -10, 'bottom': '-20'}, 'geometry': {'type': 'LineString', 'coordinates': [[0, 0], [0, 20], [0, 40], [40, 40]]}}"
                    .replace('\'', '"');

    @TempDir
    Path folder;

    private final Warnings warnings = new Warnings();

    /** Each with the names, areas and heights of its surfaces; | ends a line. */
    static Stream<Arguments> files() {
        return Stream.of(
                Arguments.of(
                        "Name;X;Y;Z;Strike;Dip (deg);Radius (m)|north;0;0;-50;10;60,5;10|;30;0;-50;10;60;20",
                        "f_north 314 -50, f_2 1257 -50"),
                Arguments.of("x,y,z,dip,dip direction,length,width|0,0,-100,30,0,50,40", "f_1 1000 -95"),
                Arguments.of(
                        "-1,-1,-1,1,1,1|0,0,-10,30,0,-10,0,0,-40|9,5,-5,19,5,-5,19,5,-15,9,5.001,-15,,",
                        "f_1 450 -20, f_2 100 -10"),
                Arguments.of(
                        "BEGIN FORMAT|Format = Ascii|END FORMAT|BEGIN FRACTURE|7 3 1 1e-5|1 0 0 -10|2 30 0 -10|3 0 0 -40|0 0 1 0|END FRACTURE|BEGIN TESSFRACTURE|8 4 2 1|1 0 9 -5|2 10 9 -5|3 10 9 -15|4 0 9 -15|1 1 2 3 0|2 1 3 4 0|END TESSFRACTURE",
                        "f_1 450 -20, f_2 100 -10"),
                Arguments.of(
                        "solid a|facet normal 0 1 0|outer loop|vertex 0 0 -10|vertex 30 0 -10|vertex 0 0 -40|endloop|endfacet|endsolid",
                        "f 450 -20"),
                Arguments.of(
                        "o one|v 0 0 -10|v 30 0 -10|v 0 0 -40|g any|f 1/1 2/2 3/3|o two|v 0 9 -5|v 10 9 -5|v 10 9 -15|v 0 9 -15|f -4 -3 -2 -1",
                        "f_one 450 -20, f_two 100 -10"),
                Arguments.of(
                        "GOCAD TSurf 1|HEADER {|name: a|}|ZPOSITIVE Depth|TFACE|VRTX 1 0 0 10|PVRTX 2 30 0 10 7|VRTX 5 0 0 40|ATOM 6 5|TRGL 1 2 6|END",
                        "f 450 -20"),
                Arguments.of(TRACE, "f_a 990 -15"));
    }

    @ParameterizedTest
    @MethodSource("files")
    void eachFormatGivesItsSurfaces(String text, String expected) throws IOException {
        assertEquals(expected, describe(text.replace('|', '\n').getBytes(UTF_8)));
    }

    @Test
    void aBinaryStlMayStartAsATextOne() throws IOException {
        ByteBuffer file = ByteBuffer.allocate(134)
                .order(ByteOrder.LITTLE_ENDIAN)
                .put("solid".getBytes(UTF_8))
                .putInt(80, 1);
        file.position(96).asFloatBuffer().put(new float[] {0, 0, -10, 30, 0, -10, 0, 0, -40});
        assertEquals("f 450 -20", describe(file.array()));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "x,y,z,dip,radius|0,0,0,0,1; line 1: The header lacks dip_direction",
                "x,y,z,dip,strike,radius|0,0,-9,120,0,1; line 2: dip is 120",
                "x,y,z,dip (rad),strike,radius|0,0,-9,1,0,1; not in degrees",
                "0,0,-1,1,1,-1,2,2,-1,3; line 1: The row has 10 numbers",
                "0,0,-9,10,10,-9,10,0,-9,0,20,-9; \"f_1\" crosses itself at (6.6666667, 6.6666667, -9)",
                "0,0,-9,10,0,-9,10,10,-1,0,10,-9; off the polygon's plane",
                "0,0,9,10,0,9,0,10,9; No surface lies in the box",
                "solid|facet normal 0 0 0|outer loop|vertex 0 0 0; truncated",
                "name,x,y,z,dip,strike,radius|Total,0,0,-9,1,0,1; line 2: This row sums up",
                "hello; holds no surface"
            })
    void whatIsWrongIsRefusedWithItsPlace(String text, String message) {
        String refusal = assertThrows(
                        InputException.class,
                        () -> describe(text.replace('|', '\n').getBytes(UTF_8)))
                .getMessage();
        assertTrue(refusal.contains(message), refusal);
    }

    @Test
    void aMapInDegreesIsRefusedWithTheRemedy() {
        byte[] map = TRACE.replace("[[0, 0], [0, 20], [0, 40], [40, 40]]", "[[7.58, 47.56], [7.59, 47.57]]")
                .getBytes(UTF_8);
        assertTrue(assertThrows(InputException.class, () -> describe(map))
                .getMessage()
                .contains("ogr2ogr"));
    }

    @Test
    void mutantsGiveSurfacesOrAnInputError() {
        fuzz(files().map(file -> file.get()[0].toString().replace('|', '\n')).toList(), bytes -> {
            try {
                assertFalse(describe(bytes).isEmpty());
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    private String describe(byte[] content) throws IOException {
        Geometry geometry = BOX.withSurface(new Geometry.Surface(
                "f",
                new Geometry.SurfaceFile(Files.write(folder.resolve("surfaces"), content)),
                OptionalDouble.empty()));
        Site site = new Site(geometry, Site.sources(geometry, warnings), 0, warnings);
        return site.walls().stream()
                .map(wall -> wall.name() + " " + Math.round(wall.shape().area()) + " "
                        + Math.round(Flat.mean(wall.shape().corners()).z()
                                + site.origin().z()))
                .collect(Collectors.joining(", "));
    }
}

package ddr.contact.launcher;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the code to what each package-info.java says in its paragraph "May use". */
class ArchitectureTest {
    private static final String ROOT = "ddr.contact.";
    private static final String MESH_BUILD = ROOT + "api.mesh.build";
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("ddr.contact");

    @Test
    void noPackagesDependOnEachOtherInACycle() {
        for (String part : List.of("api", "mesh.gmsh", "impl.contact", "impl.linear", "impl.results", "shell.verify")) {
            assertTrue(PRODUCT.containPackage(ROOT + part), part);
        }
        slices().matching("ddr.contact.(**)")
                .should()
                .beFreeOfCycles()
                .ignoreDependency(resideInAPackage(ROOT + "api.mesh"), resideInAPackage(MESH_BUILD))
                .check(PRODUCT);
    }

    @Test
    void eachPackageUsesOnlyWhatItSaysItMay() throws IOException {
        Map<String, String> permissions = permissions();
        Set<String> breaches = new TreeSet<>();
        for (JavaClass type : PRODUCT) {
            String permission = permissions.get(type.getPackageName());
            assertNotNull(permission, type.getPackageName() + " does not say what it may use.");
            for (Dependency dependency : type.getDirectDependenciesFromSelf()) {
                String used = dependency.getTargetClass().getBaseComponentType().getPackageName();
                if (used.startsWith(ROOT) && !used.equals(type.getPackageName()) && !allows(permission, used)) {
                    breaches.add(type.getName() + " uses " + used);
                }
            }
        }
        assertEquals(Set.of(), breaches);
    }

    @Test
    void noTwoClassesShareAName() {
        Set<String> names = new HashSet<>();
        assertEquals(
                List.of(),
                PRODUCT.stream()
                        .filter(type ->
                                type.isTopLevelClass() && !type.getName().endsWith("package-info"))
                        .map(JavaClass::getSimpleName)
                        .filter(name -> !names.add(name))
                        .toList());
    }

    private static boolean allows(String permission, String used) {
        boolean isApi = used.startsWith(ROOT + "api") && !used.equals(MESH_BUILD);
        String name = used.substring(ROOT.length()).replaceFirst("^impl\\.", "");
        return (isApi && permission.startsWith("the API")) || permission.contains("{@code " + name + "}");
    }

    private static Map<String, String> permissions() throws IOException {
        Pattern paragraph = Pattern.compile("(?s)<p>May use (.*?)\\*/.*package ([\\w.]+);");
        Map<String, String> permissions = new HashMap<>();
        try (Stream<Path> files = Files.walk(Path.of(".."))) {
            for (Path file :
                    files.filter(path -> path.endsWith("package-info.java")).toList()) {
                Matcher match = paragraph.matcher(Files.readString(file));
                if (match.find()) {
                    permissions.put(match.group(2), match.group(1));
                }
            }
        }
        return permissions;
    }
}

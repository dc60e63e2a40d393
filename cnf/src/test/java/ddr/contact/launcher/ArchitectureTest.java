package ddr.contact.launcher;

import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    @Test
    void noPackagesDependOnEachOtherInACycle() {
        JavaClasses product = new ClassFileImporter().importPackages("ddr.contact");
        for (String part : List.of("api", "mesh.gmsh", "impl.contact", "impl.linear", "impl.results", "shell")) {
            assertTrue(product.containPackage("ddr.contact." + part), part);
        }
        slices().matching("ddr.contact.(**)").should().beFreeOfCycles().check(product);
    }
}

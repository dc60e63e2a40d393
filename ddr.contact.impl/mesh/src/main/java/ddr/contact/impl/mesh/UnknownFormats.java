package ddr.contact.impl.mesh;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;

/** Says what a file is that no reader knows, and what to do about it. */
final class UnknownFormats {
    private static final String CONVERT = " Convert it to .msh or .vtu, with Gmsh or meshio for example.";
    private static final String UNPACK = " Unpack it first; only gzip is read directly, and only once.";

    /** The patterns see one character for each byte. */
    private static final List<Kind> KINDS = List.of(
            new Kind("\\A(\\xEF\\xBB\\xBF)?\\s*\\z", "The file is empty. Save or copy the mesh again."),
            new Kind(
                    "\\Aversion https://git-lfs",
                    "This is a Git LFS pointer, not the mesh itself. Fetch the mesh with git lfs pull."),
            new Kind(
                    "\\A(PK\\x03\\x04|BZh\\d|\\xFD7zXZ|7z\\xBC\\xAF|\\x28\\xB5\\x2F\\xFD|\\x1F\\x8B|Rar!|(?s:.{257})ustar)",
                    "This is an archive." + UNPACK),
            new Kind(
                    "\\A(\\x89HDF|CDF[\\x01\\x02\\x05])",
                    "This is an HDF5 or netCDF file. If it is Exodus II, start the bundle ddr.contact.impl.exodus."),
            new Kind(
                    "\\A\\s*\\(\\d{1,4}[ (]",
                    "This is an ANSYS Fluent mesh, not a Gmsh file, though both end in .msh." + CONVERT),
            new Kind(
                    "\\A# vtk DataFile",
                    "This is a legacy VTK file. Start the bundle ddr.contact.impl.vtk, or save it as .vtu."),
            new Kind(
                    "<VTKFile[^>]{0,200}type\\s*=\\s*.(vtkMultiBlock|PUnstructured)",
                    "This VTK file lists others. Start the bundle ddr.contact.impl.vtk."),
            new Kind(
                    "<VTKFile[^>]{0,200}type\\s*=\\s*.(?!UnstructuredGrid)\\w",
                    "This VTK file is no single unstructured grid. In ParaView, apply Merge Blocks or"
                            + " Append Datasets and save the result as .vtu."),
            new Kind("(?i)<!DOCTYPE html|<html", "This is a web page, not a mesh. Download the raw file instead."),
            new Kind(
                    "\\A(ISO-10303|DBRep_Drawable|\\s*CASCADE Topology)",
                    "This is CAD geometry, not a mesh. Open it in Gmsh and mesh it with gmsh -3."),
            new Kind(
                    "(?m)\\Asolid\\b.*\\s+facet",
                    "This is an STL surface, with no volume cells. Name it as the file of a [[geometry.surface]]."),
            new Kind(
                    "(?im)^\\*(heading|node)\\b",
                    "This is an Abaqus input file. Start the bundle ddr.contact.impl.abaqus."),
            new Kind(
                    "(?m)^[ \\t]*(\\[\\[?(material|fracture|boundary)\\]|mesh[ \\t]*=[ \\t]*[\"'])",
                    "This is a case file, not a mesh. Name the mesh"
                            + " file here, or give this file to solve or check."),
            new Kind(
                    "\\b(SetFactory|Point|Box|Rectangle|Cylinder|Sphere|Line|Surface|Volume) ?\\(|\\b(DefineConstant ?\\[|(Merge|Include) \")|\\A(\\xEF\\xBB\\xBF)?\\s*/[/*]",
                    "This is a .geo geometry script, not a mesh. Run gmsh -3 on it and use the .msh file that it writes."));

    private UnknownFormats() {}

    static String describe(byte[] head, List<String> formats) {
        String text = new String(head, StandardCharsets.ISO_8859_1);
        String installed = formats.isEmpty()
                ? "No mesh reader is installed."
                : "The installed readers take " + String.join(" and ", formats) + ".";
        return KINDS.stream()
                .filter(kind -> Pattern.compile(kind.pattern).matcher(text).find())
                .map(Kind::advice)
                .findFirst()
                .orElse("The file is in no known mesh format. " + installed
                        + " Convert it, or start the bundle that reads it.");
    }

    private record Kind(String pattern, String advice) {}
}

package ddr.contact.impl.mesh;

import ddr.contact.api.InputException;
import ddr.contact.api.Monitor;
import ddr.contact.api.io.MeshLoader;
import ddr.contact.api.io.MeshReader;
import ddr.contact.api.mesh.Mesh;
import ddr.contact.impl.mesh.vtu.VtuReader;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.ZipException;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Loads meshes with whichever readers are installed at the time. */
@Component
public final class FileMeshLoader implements MeshLoader {
    private static final int HEAD_SIZE = 4096;

    /** By rising rank, as Declarative Services keep them. */
    @Reference
    private volatile List<MeshReader> readers = List.of();

    /** Starts with no readers; Declarative Services supply them. */
    public FileMeshLoader() {}

    /** Uses fixed readers, of which the last is asked first. */
    public FileMeshLoader(List<MeshReader> readers) {
        this.readers = List.copyOf(readers);
    }

    @Override
    public Mesh load(Path file, Map<String, String> hints, Monitor monitor) {
        if (Files.isDirectory(file)) {
            throw new InputException(file + ": This is a folder, not a mesh file. Name the file in it.");
        }
        try (InputStream content = Unpacking.open(file, monitor)) {
            Map<String, String> located = new HashMap<>(hints);
            located.put(FILE, file.toString());
            return read(new BufferedInputStream(content), Files.size(file), located, monitor);
        } catch (InputException e) {
            throw new InputException(
                    e.mistakes().stream().map(mistake -> file + ": " + mistake).toList());
        } catch (IOException e) {
            // An interrupt closes the file under the reader.
            monitor.checkCancelled();
            throw new InputException(file + ": " + describe(e), e);
        } catch (OutOfMemoryError e) {
            // All that the reader held is garbage by now.
            throw new InputException(
                    file + ": The mesh does not fit in the "
                            + (Runtime.getRuntime().maxMemory() >> 20)
                            + " MB that Java may use; reading takes about 0.7 GB for a million cells. Give it more, for example with"
                            + " DDR_MEMORY=8g, or -Xmx8g in a host.",
                    e);
        }
    }

    private Mesh read(BufferedInputStream content, long size, Map<String, String> hints, Monitor monitor)
            throws IOException {
        List<MeshReader> ranked = new ArrayList<>(readers);
        Collections.reverse(ranked);
        InputStream stream = content;
        byte[] head = head(content);
        Optional<MeshReader> reader = pick(ranked, head);
        Optional<Charset> wide = WideText.charsetOf(head);
        if (reader.isEmpty() && wide.isPresent()) {
            stream = new BufferedInputStream(new WideText(content, wide.get()));
            head = head(stream);
            reader = pick(ranked, head);
        }
        if (reader.isEmpty()) {
            throw new InputException(UnknownFormats.describe(
                    head, ranked.stream().map(MeshReader::format).toList()));
        }
        if (reader.get() instanceof VtuReader) {
            VtuReader.requireSize(size);
        }
        return reader.get().read(stream, hints, monitor);
    }

    private static Optional<MeshReader> pick(List<MeshReader> ranked, byte[] head) {
        return ranked.stream().filter(reader -> reader.recognises(head.clone())).findFirst();
    }

    private static byte[] head(InputStream content) throws IOException {
        content.mark(HEAD_SIZE);
        byte[] head = content.readNBytes(HEAD_SIZE);
        content.reset();
        return head;
    }

    private static String describe(IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return "There is no such mesh file. Check the path; in a case file it is relative to that file.";
        }
        if (failure instanceof AccessDeniedException) {
            return "Permission to read the mesh file is denied. Change its permissions, or use a copy.";
        }
        if (failure instanceof EOFException) {
            return "The packed data ends early: the file is truncated. Copy or pack it again.";
        }
        if (failure instanceof ZipException) {
            return "The gzip data is damaged (" + failure.getMessage() + "). Copy or pack the file again.";
        }
        return "The mesh file cannot be read (" + failure.getMessage() + "). Check the path and the disk.";
    }
}

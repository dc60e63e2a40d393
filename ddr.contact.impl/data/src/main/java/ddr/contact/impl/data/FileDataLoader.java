package ddr.contact.impl.data;

import ddr.contact.api.InputException;
import ddr.contact.api.Monitor;
import ddr.contact.api.io.DataField;
import ddr.contact.api.io.DataLoader;
import ddr.contact.impl.text.InputFiles;
import ddr.contact.impl.vtk.GridFiles;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalDouble;
import org.osgi.service.component.annotations.Component;

/** Reads data from tables and VTK files, which it tells apart by their content. */
@Component
public final class FileDataLoader implements DataLoader {
    private static final int LARGEST_TABLE = 500;

    @Override
    public DataField load(
            Path file, Optional<String> value, Optional<String> component, OptionalDouble outside, Monitor monitor) {
        return InputFiles.naming(file, () -> {
            try {
                return read(file, value, component, outside, monitor);
            } catch (OutOfMemoryError e) {
                throw new InputException(
                        "The data does not fit in the memory that Java may use. Give it more, for example with DDR_MEMORY=8g, or thin the data.",
                        e);
            }
        });
    }

    private static DataField read(
            Path file, Optional<String> value, Optional<String> component, OptionalDouble outside, Monitor monitor) {
        byte[] bytes = InputFiles.bytes(file, GridFiles.LARGEST);
        if (GridFiles.recognises(bytes)) {
            return new GridField(value, component, monitor)
                    .read(new GridFiles(monitor::warning, monitor).read(file, bytes), outside);
        }
        if (bytes.length > LARGEST_TABLE << 20) {
            throw new InputException(
                    "The file is past the limit of " + LARGEST_TABLE + " MB for a table. Thin the data.");
        }
        if (component.isPresent()) {
            throw new InputException("A table has no components. Remove component, and name the column with value.");
        }
        return new TableField(new SampleTable(bytes, value, monitor), monitor).read(outside);
    }
}

package ddr.contact.api.io;

import ddr.contact.api.InputException;
import ddr.contact.api.Monitor;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalDouble;
import org.osgi.annotation.versioning.ProviderType;

/** Reads tables and VTK files as fields. */
@ProviderType
public interface DataLoader {
    /**
     * Reads one column or array.
     *
     * @param value its name, which is needed unless there is only one
     * @param component the name or number of a component, which is needed if the array has several
     * @param outside the value beyond the data; without it, the nearest
     * @throws InputException if the file is missing, wrong or ambiguous
     */
    DataField load(
            Path file, Optional<String> value, Optional<String> component, OptionalDouble outside, Monitor monitor);
}

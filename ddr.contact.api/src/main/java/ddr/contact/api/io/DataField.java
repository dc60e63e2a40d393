package ddr.contact.api.io;

import ddr.contact.api.model.ScalarField;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/** Values from a file, at any place and time. */
@ProviderType
public interface DataField extends ScalarField {
    /** Says how far beyond the data the nearest value has had to stand in so far, if at all. */
    Optional<String> overreach();

    /** Returns a number that changes with the data. */
    long checksum();
}

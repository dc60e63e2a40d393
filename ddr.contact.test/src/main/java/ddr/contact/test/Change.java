package ddr.contact.test;

import org.osgi.framework.Bundle;

/** What a host can do to a bundle that is in use. */
enum Change {
    STOP,
    UPDATE,
    UPDATE_AND_REFRESH;

    void applyTo(Bundle bundle) throws Exception {
        if (this == STOP) {
            bundle.stop();
        } else {
            Osgi.update(bundle);
        }
        if (this == UPDATE_AND_REFRESH) {
            Osgi.refresh(bundle);
        }
    }
}

package ddr.contact.impl.petsc.job;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;

/**
 * How ranks are started. It comes from the environment and never from a case, which may be someone else's.
 *
 * @param launcher the words before {@code -n N}
 * @param listen the address at which the ranks reach the root, or nothing for loopback
 * @param folder where to put the ranks' program and ticket
 */
public record LaunchSettings(List<String> launcher, String library, String listen, Path folder) {
    public static LaunchSettings of(Map<String, String> environment) {
        BiFunction<String, String, String> value = (name, usual) -> Optional.ofNullable(environment.get(name))
                .map(String::strip)
                .filter(text -> !text.isEmpty())
                .orElse(usual);
        return new LaunchSettings(
                List.of(value.apply("DDR_LAUNCHER", "mpirun").split("\\s+")),
                value.apply("DDR_PETSC", ""),
                value.apply("DDR_LISTEN", ""),
                Path.of(value.apply("DDR_SHARED", System.getProperty("java.io.tmpdir"))));
    }
}

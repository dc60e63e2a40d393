package ddr.contact.shell.commands;

import ddr.contact.api.io.CaseReader;
import ddr.contact.api.io.MeshLoader;
import ddr.contact.impl.json.Json;
import ddr.contact.shell.cli.Command;
import ddr.contact.shell.cli.Invocation;
import ddr.contact.shell.cli.Syntax;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;

/** Prints a starter case for a mesh. */
@Component
public final class InitCommand implements Command {
    @Override
    public Syntax syntax() {
        return Meshes.syntax("init", "Print a commented starter case that names a mesh's groups.", "")
                .example("init model.msh > case.toml");
    }

    @Override
    public @Nullable Object run(Invocation call) throws IOException {
        String text = call.service(CaseReader.class).starter(Meshes.read(call), meshPath(call));
        Optional<String> groupArray = Meshes.groupArray(call);
        if (groupArray.isPresent()) {
            // TOML reads a string of JSON.
            text = MeshLoader.GROUP_ARRAY + " = " + Json.of(groupArray.get()) + "\n" + text;
        }
        call.printFile(text);
        return null;
    }

    /** A case beside its mesh can move with it. Where else the case will be saved is unknown, so any other path is made absolute. */
    private static String meshPath(Invocation call) {
        String given = call.arguments().operand(0);
        Path file = call.path(given).toAbsolutePath();
        boolean here =
                !Path.of(given).isAbsolute() && Path.of(given).normalize().getNameCount() == 1;
        return String.valueOf(here ? file.getFileName() : file);
    }
}

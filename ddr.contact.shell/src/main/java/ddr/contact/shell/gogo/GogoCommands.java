package ddr.contact.shell.gogo;

import ddr.contact.api.mesh.Mesh;
import ddr.contact.api.solver.Solution;
import ddr.contact.shell.cli.Arguments;
import ddr.contact.shell.cli.Command;
import ddr.contact.shell.cli.CommandFailure;
import ddr.contact.shell.cli.Invocation;
import ddr.contact.shell.cli.Numbers;
import ddr.contact.shell.cli.Session;
import ddr.contact.shell.cli.Syntax;
import java.io.IOException;
import java.lang.ref.WeakReference;
import java.util.Dictionary;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.felix.service.command.CommandProcessor;
import org.apache.felix.service.command.Converter;
import org.apache.felix.service.command.Function;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;

/** Registers a Gogo function in the scope {@code ddr} for each {@link Command}. */
@Component(immediate = true, service = Converter.class)
public final class GogoCommands implements Converter {
    private final BundleContext context;
    private final Map<Command, ServiceRegistration<Function>> functions = new ConcurrentHashMap<>();
    /** What the last command printed and returned. It is weak, since a solution can fill the heap. */
    private volatile WeakReference<@Nullable Object> printed = new WeakReference<>(null);

    @Activate
    public GogoCommands(BundleContext context) {
        this.context = context;
    }

    @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
    public void addCommand(Command command) {
        Dictionary<String, Object> properties = FrameworkUtil.asDictionary(Map.of(
                CommandProcessor.COMMAND_SCOPE,
                "ddr",
                CommandProcessor.COMMAND_FUNCTION,
                command.syntax().name()));
        functions.put(
                command,
                context.registerService(
                        Function.class, (session, words) -> execute(command, new Session(session), words), properties));
    }

    void removeCommand(Command command) {
        ServiceRegistration<Function> function = functions.remove(command);
        if (function != null) {
            function.unregister();
        }
    }

    @Override
    public @Nullable Object convert(Class<?> desiredType, Object in) {
        return null;
    }

    /** Keeps a shell from showing a result again that its command has just printed, and from listing all that a solution holds. */
    @Override
    public @Nullable CharSequence format(Object target, int level, Converter escape) {
        WeakReference<@Nullable Object> last = printed;
        if (level == INSPECT && last.refersTo(target)) {
            last.clear();
            return "";
        }
        if (target instanceof Solution solution) {
            return "a solution by " + solution.scheme() + " in "
                    + Numbers.count(solution.steps().size(), "step");
        }
        return target instanceof Mesh mesh ? "a mesh of " + Numbers.count(mesh.cellCount(), "cell") : null;
    }

    private @Nullable Object execute(Command command, Session session, List<Object> words) throws IOException {
        Syntax syntax = command.syntax();
        if (asksForHelp(words)) {
            session.console().println(syntax.help());
            return null;
        }
        session.checkCancelled();
        Invocation call = new Invocation(new Arguments(syntax, words), session, context);
        try (call) {
            Object result = command.run(call);
            printed = new WeakReference<>(result);
            return result;
        } catch (OutOfMemoryError e) {
            throw new CommandFailure(
                    "Out of memory, with a limit of "
                            + Numbers.bytes(Runtime.getRuntime().maxMemory())
                            + ". Raise the limit with DDR_MEMORY (such as DDR_MEMORY=16g, or -Xmx16g for java), or use "
                            + call.waysToSaveMemory() + ".",
                    e);
        }
    }

    private static boolean asksForHelp(List<Object> words) {
        return words.stream()
                .map(String::valueOf)
                .takeWhile(word -> !word.equals("--"))
                .anyMatch(word -> word.equals("--help") || word.equals("-h"));
    }
}

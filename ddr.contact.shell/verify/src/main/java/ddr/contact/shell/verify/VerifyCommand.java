package ddr.contact.shell.verify;

import ddr.contact.impl.json.Json;
import ddr.contact.shell.cli.Command;
import ddr.contact.shell.cli.CommonOptions;
import ddr.contact.shell.cli.Invocation;
import ddr.contact.shell.cli.Option;
import ddr.contact.shell.cli.Syntax;
import java.io.IOException;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;

/** Repeats the numerical experiments of the paper. A script gets the rows that {@code --json} prints. */
@Component(service = Command.class)
public final class VerifyCommand implements Command {
    private static final Option OUT = Option.value("--out", Option.DIR, "also write a CSV table and an SVG plot there");

    @Override
    public Syntax syntax() {
        return Syntax.of("verify", "Repeats an experiment of the paper and prints its figures beside ours.")
                .operand(PaperStudy.class, "sections 6.1, 6.2, 6.3 (errors; condition number) and 6.4")
                .options(
                        Request.FAMILY,
                        Request.SIZES,
                        Request.MESH,
                        Request.LAME,
                        Request.SCHEMES,
                        CommonOptions.LOAD,
                        CommonOptions.LINEAR,
                        CommonOptions.THREADS,
                        OUT,
                        CommonOptions.JSON,
                        CommonOptions.QUIET)
                .example("verify tresca --sizes 4,8,16 --out plots")
                .example("verify incompressible --family kuhn --scheme ddr,bubble --lame 1,1e4")
                .example("verify conditioning --family hexacut");
    }

    @Override
    public Object run(Invocation call) throws IOException {
        PaperStudy study = call.arguments().operand(0, PaperStudy.class);
        Request request = new Request(call, study);
        Optional<ReportFolder> folder =
                call.arguments().text(OUT).map(call::path).map(ReportFolder::new);
        StudyReport report = switch (study) {
            case CONDITIONING -> ConditioningReport.run(request);
            case NETWORK -> NetworkReport.run(request);
            default -> ConvergenceReport.run(request);
        };
        call.println(call.arguments().has(CommonOptions.JSON) ? Json.of(report.rows()) : report.text());
        if (folder.isPresent()) {
            folder.get().write(Option.word(study), report);
        }
        return report.rows();
    }
}

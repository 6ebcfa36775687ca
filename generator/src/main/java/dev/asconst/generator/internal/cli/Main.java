package dev.asconst.generator.internal.cli;

import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;

/** The entry point of asconst-cli.jar. */
@Command(
        name = "asconst",
        description = "as const for Java: YAML in; an enum, a sealed interface or a frozen holder out.",
        subcommands = {
            InitCommand.class,
            GenerateCommand.class,
            TypeScriptCommand.class,
            CompareCommand.class,
            LockCommand.class
        },
        synopsisSubcommandLabel = "COMMAND",
        mixinStandardHelpOptions = true,
        versionProvider = Main.Version.class,
        scope = CommandLine.ScopeType.INHERIT,
        exitCodeListHeading = "Exit codes:%n",
        exitCodeList = {"0:Success", "1:A fault in the definitions or the output folder", "2:A wrong call"})
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        System.exit(run(args, console(System.out), console(System.err)));
    }

    static int run(String[] args, PrintWriter out, PrintWriter err) {
        int status = new CommandLine(new Main())
                .setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setParameterExceptionHandler(Main::wrongCall)
                .execute(args);
        out.flush();
        err.flush();
        return status;
    }

    private static int wrongCall(ParameterException fault, String[] args) {
        CommandLine command = fault.getCommandLine();
        command.getErr().println("asconst: " + fault.getMessage());
        CommandLine.UnmatchedArgumentException.printSuggestions(fault, command.getErr());
        command.getErr().print(command.getHelp().fullSynopsis());
        command.getErr().println("Try '" + command.getCommandSpec().qualifiedName() + " --help'.");
        return CommandLine.ExitCode.USAGE;
    }

    /** In the terminal's encoding, which on Java 17 need not be the default one. ASCII would garble source lines. */
    private static PrintWriter console(OutputStream stream) {
        String name = System.getProperty("sun.stderr.encoding", System.getProperty("native.encoding", "UTF-8"));
        Charset charset = Charset.isSupported(name) ? Charset.forName(name) : StandardCharsets.UTF_8;
        return new PrintWriter(new OutputStreamWriter(
                stream, charset.equals(StandardCharsets.US_ASCII) ? StandardCharsets.UTF_8 : charset));
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            String version = Main.class.getPackage().getImplementationVersion();
            return new String[] {"asconst " + (version == null ? "(not packaged)" : version)};
        }
    }
}

package dev.asconst.generator.internal.cli;

import picocli.CommandLine.Option;

/** A command that fills an output folder. */
abstract class WritingCommand extends BaseCommand {
    @Option(names = "--out", paramLabel = "DIR", required = true, description = "The folder to write to.")
    private String out;

    @Override
    final String out() {
        return out;
    }
}

package dev.asconst.generator.internal.cli;

import dev.asconst.generator.Asconst;
import dev.asconst.generator.Request;
import dev.asconst.generator.Result;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "lock", description = "Records the keys and codes that stored values rely on.", sortOptions = false)
final class LockCommand extends BaseCommand {
    @Mixin
    private StyleOption style;

    @Mixin
    private LockOption lock;

    @Option(
            names = "--accept",
            paramLabel = "NAME",
            split = ",",
            description = "A break to record all the same, as Status.shut or Status.")
    private List<String> accepted = new ArrayList<>();

    @Override
    void configure(Request.Builder request) {
        style.configure(request);
        lock.configure(request);
    }

    /** The command generates nothing, so this folder is not used. */
    @Override
    String out() {
        return "";
    }

    @Override
    Result run(Request request) {
        return Asconst.lock(List.of(request), accepted);
    }
}

package dev.asconst.generator.internal.output;

import dev.asconst.generator.Problem;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * What a run is recorded with, beside its files.
 *
 * @param stamp the checksum of the generator, the options and the list of inputs; "" if the run is not to be repeated
 * @param inputs the checksum of each file that was read, or "" for one that was looked for in vain
 */
public record Provenance(
        String stamp, int definitions, Map<Path, String> inputs, UsedProperties properties, List<Problem> warnings) {
    /** A stamp that also keeps the number of members that a lock lacks, for a repeated run to say again. */
    public static String stampOf(String checksum, int unrecorded) {
        return unrecorded == 0 ? checksum : checksum + "+" + unrecorded;
    }

    static boolean isOf(String stamp, String checksum) {
        return stamp.equals(checksum)
                || (stamp.startsWith(checksum)
                        && stamp.substring(checksum.length()).matches("\\+[0-9]{1,9}"));
    }

    public int unrecorded() {
        return stamp.indexOf('+') < 0 ? 0 : Integer.parseInt(stamp.substring(stamp.indexOf('+')));
    }

    /** The names of the build's properties that were asked for, and one checksum of the answers. */
    public record UsedProperties(List<String> names, String checksum) {
        public static final UsedProperties NONE = new UsedProperties(List.of(), "");
    }
}

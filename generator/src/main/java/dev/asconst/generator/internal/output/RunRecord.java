package dev.asconst.generator.internal.output;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * What a manifest records of a run, beside its files.
 *
 * @param stamp the checksum of the generator, the options and the list of inputs; "" if the run is not to be repeated
 * @param unrecorded the number of members that a lock lacks, for a repeated run to say again
 * @param environments the names of those that were chosen, for a repeated run to say again
 * @param inputs the checksum of each file that was read, or "" for one that was looked for in vain
 */
public record RunRecord(
        String stamp,
        int definitions,
        int unrecorded,
        String environments,
        Map<Path, String> inputs,
        UsedProperties properties) {

    /** The names of the build's properties that were asked for, and one checksum of the answers. */
    public record UsedProperties(List<String> names, String checksum) {
        public static final UsedProperties NONE = new UsedProperties(List.of(), "");
    }
}

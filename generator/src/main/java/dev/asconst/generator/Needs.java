package dev.asconst.generator;

import java.nio.file.Path;
import java.util.List;

/**
 * What decides the result of generating, beside the request's own options. Only the generator makes these.
 *
 * @param files absolute paths, in order: the definitions, the files that they read, and the locks. A path that does not
 *     exist would be read if it did. Of a folder, only the names in it count.
 * @param properties the names that were asked for, in order, whether or not they have a value. A name may have another
 *     property's value in it.
 * @param libraries the names of the libraries on the class path that a sealed type may get
 */
public record Needs(List<Path> files, List<String> properties, List<String> libraries) {
    public Needs {
        files = List.copyOf(files);
        properties = List.copyOf(properties);
        libraries = List.copyOf(libraries);
    }
}

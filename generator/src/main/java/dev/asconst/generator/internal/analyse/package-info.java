/**
 * The third stage. Loaded definitions go in, and the model comes out: members with names, types, values and lookups.
 *
 * <p>The rows <code>ok: {code: 200}</code> and <code>gone: {code: 410}</code> become a {@code MemberSet} with the
 * members OK and GONE, and one field of type int.
 */
@NullMarked
package dev.asconst.generator.internal.analyse;

import org.jspecify.annotations.NullMarked;

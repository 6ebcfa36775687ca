import assealed.sets.Named

fun right(): Named = Named.fromCode(9) ?: Named.of(null)

// Each of these is an error, whose message names the type that Kotlin sees.
fun nullable(): Named = Named.fromCode(9)
fun member(): Int = Named.of("low")
fun text(): Int = asholder.Failure.Gone.message(1, null)

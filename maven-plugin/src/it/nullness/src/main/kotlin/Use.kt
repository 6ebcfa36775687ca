import assealed.sets.Named

fun needed() = Named.fromCode(9)?.key()

fun needless() = Named.of("low")?.key()

fun needlessInAHolder() = asholder.Routes.order(null)?.length

plugins {
    application
    id("dev.asconst") version "0.1.0-SNAPSHOT"
}

group = "com.acme"
version = "1.0"

asconst {
    placeholders.put("region", "eu")
    failOnWarning = true
}

java { withSourcesJar() }

application { mainClass = "com.acme.Main" }

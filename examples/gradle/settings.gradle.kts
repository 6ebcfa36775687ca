pluginManagement {
    repositories {
        mavenLocal() // Where `mvn install` puts asconst.
        gradlePluginPortal()
    }
}

rootProject.name = "shop"

package dev.asconst.gradle;

class Gradle8IT extends TasksTests {
    @Override
    String property() {
        return "asconst.gradle8";
    }
}

package dev.asconst.gradle;

class Gradle9IT extends TasksTests {
    @Override
    String property() {
        return "asconst.gradle9";
    }
}

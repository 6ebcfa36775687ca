package dev.asconst.generator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.asconst.generator.testing.InProject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code $except} with a list of paths. */
class DroppedPathsTest extends InProject {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        [db.password]  | {db: {user: u, password: p}, port: 1}                  | {db={user=u}, port=1}
        db             | {db.user: u, db.password: p, dbx: 1}                   | {dbx=1}
        ['*.secret']   | {a: {secret: s, x: 1}, b: {secret: s, x: 2}, c.secret: s} | {a={x=1}, b={x=2}}
        [db.password]  | {db: {password: p}, port: 1}                           | {port=1}
        [users.token]  | {users: [{id: 1, token: t}], port: 1}                  | {users=[{id=1}], port=1}
        [db, db.user]  | {db: {user: u}, port: 1}                               | {port=1}
        """)
    void thePathsAreDropped(String paths, String data, String left) {
        project.file("data.yml", data).file("a.yaml", "$from: data.yml\n$except: " + paths);

        assertThat(project.dataOf("A")).hasToString(left);
    }

    @Test
    void aDroppedPlaceholderNeedsNoValue() {
        project.file("a.yaml", "$expand: true\n$except: [password]\npassword: ${UNSET}\nport: 1");

        assertThat(project.dataOf("A")).hasToString("{port=1}");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        {$except: [db.pasword], db: {password: p}, x: 1}              | did you mean db.password?
        {$except: [password], db: {password: p}, x: 1}                | did you mean db.password?
        {$except: [a], $expand: true, a: {b: 1}, c: '${a.b:2}'}       | a value that $except drops
        {$except: [c], $style: enum, a: {x: 1}, b: {x: 2}, c: {x: 3}} | $except: {key: [...]}
        {$except: [a], $members: [a, b]}                              | not a table or a list
        {$except: [a, {x: 1}], a: 1, b: 2}                            | or a list of paths
        """)
    void aPathThatCannotWorkSaysWhy(String yaml, String words) {
        assertThat(project.report(project.file("a.yaml", yaml).generate())).contains(": error: ", words);
    }
}

import asenum.sets.Named;
import org.jspecify.annotations.NullMarked;

@NullMarked
final class Caller {
    private Caller() {}

    static String right() {
        return Named.resolve(null).key() + Named.findByKey(null) + asholder.Failure.Gone.message(1, null);
    }

    static String wrong() {
        return Named.fromCode(9).key();
    }
}

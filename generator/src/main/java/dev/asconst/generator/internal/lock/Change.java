package dev.asconst.generator.internal.lock;

import dev.asconst.generator.internal.model.Field;
import dev.asconst.generator.internal.model.Member;
import dev.asconst.generator.internal.source.Location;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One way in which a type no longer reads what its lines in the lock say may be stored. */
sealed interface Change {
    /** A change that loses facts, which move to the retired lines once it is accepted. */
    sealed interface Loss extends Change {
        /** The member's key in the lock. */
        String key();

        List<StoredFact> lost();
    }

    /** A change in the JSON object of a union's member. */
    sealed interface OfParameter extends Change {
        String key();
    }

    record LookupLost(String field) implements Change {}

    /** {@code $wire} names another field. {@code was} is what the old field is called now, or "" for the key. */
    record WireChanged(String was) implements Change {}

    /** Members are written as the same field, but as a number where they were text, or the like. */
    record FormChanged() implements Change {}

    record LibrariesLost() implements Change {}

    record NoLongerOpen() implements Change {}

    /** A member is gone. Its key is among the lost facts. */
    record MemberLost(String key, List<StoredFact> lost) implements Loss {}

    /** An alias or a lookup's value no longer finds a member that is still there. */
    record ValueLost(String key, StoredFact fact, Member member) implements Loss {
        @Override
        public List<StoredFact> lost() {
            return List.of(fact);
        }
    }

    /** A fact that goes with a larger change, which is the one to report. */
    record LostWithOthers(String key, List<StoredFact> lost) implements Loss {}

    record NeedsData(String key, Member member) implements Change {}

    /** Gson would read a map's key that is now this alias as the rival, whose wire value it is. */
    record AliasHidden(StoredFact alias, Member member, Member rival) implements Change {}

    /** A fact that was retired from the member {@code key} finds another. */
    record RetiredReused(String key, StoredFact fact, Member user) implements Change {}

    /** A parameter is gone, in which case {@code now} is null, or has another type. */
    record ParameterLost(
            String key,
            StoredFact fact,
            Member member,
            @Nullable Field now) implements Loss, OfParameter {
        @Override
        public List<StoredFact> lost() {
            return List.of(fact);
        }
    }

    /** A parameter's enum has lost a value. */
    record ChoiceLost(String key, StoredFact fact, Location at) implements Loss, OfParameter {
        @Override
        public List<StoredFact> lost() {
            return List.of(fact);
        }
    }

    record ParameterRequired(String key, Field parameter) implements OfParameter {}

    /** A new parameter has the name of a retired one, and another type. */
    record ParameterReused(String key, Field parameter, StoredFact retired) implements OfParameter {}
}

package com.example.orders;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.persistence.Convert;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Embeddable;
import jakarta.persistence.EmbeddedId;
import jakarta.persistence.Entity;
import jakarta.persistence.EntityManagerFactory;
import jakarta.persistence.FetchType;
import jakarta.persistence.PersistenceConfiguration;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** JPA converts neither an id nor a whole list. These are the mappings that the manual gives for them. */
class KeysAndCollectionsTest {
    @Embeddable
    record TariffId(Channel channel, State state) {}

    @Entity(name = "Tariff")
    static class Tariff {
        @EmbeddedId
        TariffId id;

        @ElementCollection(fetch = FetchType.EAGER)
        @Convert(converter = Priority.Converter.class)
        List<Priority> priorities;

        @ElementCollection(fetch = FetchType.EAGER)
        @Convert(converter = State.Converter.class)
        Set<State> states;
    }

    @Test
    void anEmbeddedIdAndAnElementCollectionStoreKeys() {
        try (EntityManagerFactory database = new PersistenceConfiguration("tariffs")
                .managedClass(Tariff.class)
                .managedClass(Channel.Converter.class)
                .managedClass(State.Converter.class)
                .property(PersistenceConfiguration.JDBC_URL, "jdbc:h2:mem:tariffs;DB_CLOSE_DELAY=-1")
                .property(PersistenceConfiguration.SCHEMAGEN_DATABASE_ACTION, "create")
                .createEntityManagerFactory()) {
            Tariff tariff = new Tariff();
            tariff.id = new TariffId(Channel.WEB_SHOP, State.IN_TRANSIT);
            tariff.priorities = List.of(Priority.RUSH);
            tariff.states = Set.of(State.IN_TRANSIT);
            database.runInTransaction(session -> session.persist(tariff));

            Object[] stored = database.callInTransaction(session -> (Object[])
                    session.createNativeQuery("select t.channel, t.state, p.priorities, s.states from Tariff t, "
                                    + "Tariff_priorities p, Tariff_states s")
                            .getSingleResult());
            Tariff found = database.callInTransaction(session -> session.find(Tariff.class, tariff.id));

            assertThat(stored).containsExactly("web-shop", "in-transit", 20, "in-transit");
            assertThat(found.priorities).containsExactly(Priority.RUSH);
            assertThat(found.states).containsExactly(State.IN_TRANSIT);
        }
    }
}

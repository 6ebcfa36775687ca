package com.example.orders;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.persistence.Entity;
import jakarta.persistence.EntityManagerFactory;
import jakarta.persistence.Id;
import jakarta.persistence.PersistenceConfiguration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class HibernateTest {
    private static EntityManagerFactory database;

    @Entity(name = "Parcel")
    static class Parcel {
        @Id
        long id;

        Channel channel;
        Priority priority;
        State state;
        Carrier carrier;
    }

    @BeforeAll
    static void open() {
        database = new PersistenceConfiguration("orders")
                .managedClass(Parcel.class)
                .managedClass(Channel.Converter.class)
                .managedClass(Priority.Converter.class)
                .managedClass(State.Converter.class)
                .managedClass(Carrier.Converter.class)
                .property(PersistenceConfiguration.JDBC_URL, "jdbc:h2:mem:orders;DB_CLOSE_DELAY=-1")
                .property(PersistenceConfiguration.SCHEMAGEN_DATABASE_ACTION, "create")
                .createEntityManagerFactory();
    }

    @AfterAll
    static void close() {
        database.close();
    }

    @Test
    void membersAreStoredAsTheirKeysOrCodes() {
        Parcel parcel = new Parcel();
        parcel.id = 1;
        parcel.channel = Channel.WEB_SHOP;
        parcel.priority = Priority.RUSH;
        parcel.state = State.IN_TRANSIT;
        parcel.carrier = Carrier.COURIER;
        database.runInTransaction(session -> session.persist(parcel));

        assertThat(row(1)).containsExactly("web-shop", 20, "in-transit", 2);
        Parcel found = database.callInTransaction(
                session -> session.createQuery("from Parcel where state = :state", Parcel.class)
                        .setParameter("state", State.IN_TRANSIT)
                        .getSingleResult());
        assertThat(List.<Object>of(found.channel, found.priority, found.state, found.carrier))
                .containsExactly(Channel.WEB_SHOP, Priority.RUSH, State.IN_TRANSIT, Carrier.COURIER);
        assertThat(Stream.<Coded>of(found.priority, found.carrier).map(Coded::code))
                .containsExactly(20, 2);
    }

    @Test
    void aColumnOfFixedWidthGivesItsMembers() {
        database.runInTransaction(session -> {
            session.createNativeQuery("create table Legacy (id bigint, channel char(12), state char(12))")
                    .executeUpdate();
            session.createNativeQuery("insert into Legacy values (3, 'phone', 'queued')")
                    .executeUpdate();

            Parcel parcel = (Parcel) session.createNativeQuery(
                            "select id, channel, state, null as priority, null as carrier from Legacy", Parcel.class)
                    .getSingleResult();

            assertThat(session.createNativeQuery("select channel from Legacy").getSingleResult())
                    .isEqualTo("phone       ");
            assertThat(List.<Object>of(parcel.channel, parcel.state)).containsExactly(Channel.PHONE, State.QUEUED);
        });
    }

    @Test
    void anUnknownStateSurvivesAnUpdate() {
        database.runInTransaction(
                session -> session.createNativeQuery("insert into Parcel (id, state) values (2, 'On Hold')")
                        .executeUpdate());

        database.runInTransaction(session -> {
            Parcel parcel = session.find(Parcel.class, 2L);
            assertThat(parcel.state).isEqualTo(new State.Unknown("On Hold"));
            assertThat(parcel.channel).isNull();
            parcel.priority = Priority.NORMAL;
        });

        assertThat(row(2)).containsExactly(null, 10, "On Hold", null);
    }

    private static Object[] row(long id) {
        return database.callInTransaction(session -> (Object[])
                session.createNativeQuery("select channel, priority, state, carrier from Parcel where id = " + id)
                        .getSingleResult());
    }
}

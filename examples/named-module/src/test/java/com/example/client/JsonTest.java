package com.example.client;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.example.codes.Event;
import com.example.codes.Level;
import com.example.codes.State;
import com.example.codes.Status;
import com.example.codes.Unit;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.google.gson.Gson;
import com.google.gson.JsonSyntaxException;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** In a package of its own, since Surefire opens the packages that hold tests. */
public class JsonTest {
    public record Reading(Status status, Level level, Unit unit, Unit.Kind kind, State state) {}

    public record Notes(Map<Status, String> statuses, Map<Level, String> levels, Map<Unit, String> units) {}

    private static final Reading READING =
            new Reading(Status.NOT_FOUND, Level.HIGH, Unit.METRE, Unit.Kind.BASE_UNIT, State.fromKey("new"));
    private static final String JSON =
            "{\"status\":404,\"level\":2,\"unit\":\"m\",\"kind\":\"base-unit\",\"state\":\"new\"}";
    private static final Notes NOTES =
            new Notes(Map.of(Status.OK, "a"), Map.of(Level.HIGH, "b"), Map.of(Unit.LITRE, "c"));

    private final Gson gson = new Gson();
    private final ObjectMapper jackson2 = new ObjectMapper();
    private final tools.jackson.databind.ObjectMapper jackson3 = new tools.jackson.databind.ObjectMapper();

    @Test
    void theGeneratedPackageIsNotOpen() {
        assertThat(Status.class.getModule().isOpen("com.example.codes", ObjectMapper.class.getModule()))
                .isFalse();
    }

    @Test
    void allThreeWriteAndReadTheSame() throws Exception {
        assertThat(List.of(
                        gson.toJson(READING),
                        jackson2.writeValueAsString(READING),
                        jackson3.writeValueAsString(READING)))
                .containsOnly(JSON);
        assertThat(List.of(
                        gson.fromJson(JSON, Reading.class),
                        jackson2.readValue(JSON, Reading.class),
                        jackson3.readValue(JSON, Reading.class)))
                .containsOnly(READING);
    }

    @Test
    void aMapWithMembersAsKeysComesBackWhole() throws Exception {
        assertThat(gson.fromJson(gson.toJson(NOTES), Notes.class)).isEqualTo(NOTES);
        assertThat(jackson2.readValue(jackson2.writeValueAsString(NOTES), Notes.class))
                .isEqualTo(NOTES);
        assertThat(jackson3.readValue(jackson3.writeValueAsString(NOTES), Notes.class))
                .isEqualTo(NOTES);
    }

    @Test
    void aMemberIsReadByItsOwnType() throws Exception {
        assertThat(List.of(
                        gson.fromJson("2", Level.High.class),
                        jackson2.readValue("2", Level.High.class),
                        jackson3.readValue("2", Level.High.class)))
                .containsOnly(Level.HIGH);
        assertThatThrownBy(() -> jackson2.readValue("1", Level.High.class)).isInstanceOf(IOException.class);
        assertThatThrownBy(() -> gson.fromJson("500", Status.class))
                .isInstanceOf(JsonSyntaxException.class)
                .hasMessageContaining("500");
    }

    @Test
    void membersWithParametersAreObjects() throws Exception {
        List<Event> events =
                List.of(new Event.Paid(7, new BigDecimal("2.50"), Unit.LITRE), Event.CLOSED, Event.fromKey("new"));
        String json = "[{\"key\":\"paid\",\"order-id\":7,\"amount\":\"2.50\",\"unit\":\"l\"},"
                + "{\"key\":\"closed\"},{\"key\":\"new\"}]";

        assertThat(List.of(jackson2.writeValueAsString(events), jackson3.writeValueAsString(events)))
                .containsOnly(json);
        assertThat(jackson2.readValue(json, Event[].class)).containsExactlyElementsOf(events);
        assertThat(jackson3.readValue(json.replace("closed", "shut"), Event[].class))
                .containsExactlyElementsOf(events);
    }
}

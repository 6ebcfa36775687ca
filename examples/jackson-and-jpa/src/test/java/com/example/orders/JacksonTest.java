package com.example.orders;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

@ParameterizedClass
@MethodSource("mappers")
class JacksonTest {
    record Shipment(Channel channel, Priority priority, State state, Carrier carrier) {}

    record Counts(
            Map<Channel, Integer> channels,
            Map<Priority, Integer> priorities,
            Map<State, Integer> states,
            Map<Carrier, Integer> carriers) {}

    interface Writer {
        String write(Object value) throws Exception;
    }

    interface Parser {
        Object read(String json, Class<?> type) throws Exception;
    }

    record Mapper(Writer writer, Parser parser) {}

    static Stream<Named<Mapper>> mappers() {
        var two = new com.fasterxml.jackson.databind.ObjectMapper();
        var three = new tools.jackson.databind.ObjectMapper();
        return Stream.of(
                Named.of("Jackson 2", new Mapper(two::writeValueAsString, two::readValue)),
                Named.of("Jackson 3", new Mapper(three::writeValueAsString, three::readValue)));
    }

    @Parameter
    Mapper mapper;

    @Test
    void membersAreValues() throws Exception {
        assertRoundTrip(
                new Shipment(Channel.WEB_SHOP, Priority.RUSH, State.IN_TRANSIT, Carrier.COURIER),
                "{'channel':'web-shop','priority':20,'state':'in-transit','carrier':2}");
    }

    @Test
    void membersAreMapKeys() throws Exception {
        assertRoundTrip(
                new Counts(
                        Map.of(Channel.WEB_SHOP, 1),
                        Map.of(Priority.RUSH, 2),
                        Map.of(State.IN_TRANSIT, 3),
                        Map.of(Carrier.POST, 4)),
                "{'channels':{'web-shop':1},'priorities':{'20':2},'states':{'in-transit':3},'carriers':{'1':4}}");
    }

    record Delays(Map<Delay, Delay> causes) {}

    @Test
    void onlyAPlainMemberOfAUnionIsAMapKey() throws Exception {
        assertRoundTrip(
                new Delays(Map.of(Delay.WEATHER, new Delay.Customs(2))),
                "{'causes':{'weather':{'key':'customs','days':2}}}");
        assertThatThrownBy(() -> mapper.writer().write(new Delays(Map.of(new Delay.Customs(2), Delay.WEATHER))))
                .hasMessageContaining("cannot be a map's key");
    }

    @Test
    void nullStaysNull() throws Exception {
        assertRoundTrip(
                new Shipment(null, null, null, null), "{'channel':null,'priority':null,'state':null,'carrier':null}");
    }

    @Test
    void anOpenTypeWritesBackWhatItDoesNotKnow() throws Exception {
        assertRoundTrip(
                new Shipment(Channel.PHONE, Priority.NORMAL, new State.Unknown("On Hold"), Carrier.POST),
                "{'channel':'phone','priority':10,'state':'On Hold','carrier':1}");
        assertRoundTrip(
                new Counts(Map.of(), Map.of(), Map.of(new State.Unknown("lost"), 1), Map.of()),
                "{'channels':{},'priorities':{},'states':{'lost':1},'carriers':{}}");
    }

    @Test
    void aFallbackTakesWhatIsUnknown() throws Exception {
        assertThat(mapper.parser().read("\"fax\"", Channel.class)).isEqualTo(Channel.OTHER);
        assertThat(mapper.parser().read("\"PHONE\"", Channel.class)).isEqualTo(Channel.PHONE);
        assertThat(mapper.parser().read("5", Channel.class)).isEqualTo(Channel.OTHER);
        assertThat(mapper.parser().read("5", Dock.class)).isEqualTo(Dock.ANY);
        assertThat(mapper.parser().read("\"north\"", Dock.class)).isEqualTo(Dock.NORTH);
    }

    @Test
    void otherwiseAnUnknownValueIsRefusedByName() {
        // 1 is a valid ordinal, which must not pass for a code.
        assertThatThrownBy(() -> mapper.parser().read("1", Priority.class))
                .hasMessageContaining("Unknown Priority code 1");
        assertThatThrownBy(() -> mapper.parser().read("7", Carrier.class))
                .hasMessageContaining("Unknown Carrier code 7");
    }

    private void assertRoundTrip(Object value, String quoted) throws Exception {
        String json = quoted.replace('\'', '"');
        assertThat(mapper.writer().write(value)).isEqualTo(json);
        assertThat(mapper.parser().read(json, value.getClass())).isEqualTo(value);
    }
}

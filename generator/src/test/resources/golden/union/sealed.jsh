var json = new tools.jackson.databind.ObjectMapper();
Payment paid = new Payment.Paid(new BigDecimal("2.50"), BigInteger.TWO.pow(64), LocalDate.of(2024, 1, 31),
        Instant.EPOCH, Duration.ofSeconds(90), java.net.URI.create("urn:a"), new UUID(0, 1));
assertThat(json.writeValueAsString(paid)).isEqualTo("""
        {"key":"paid","amount":"2.50","serial":"18446744073709551616","day":"2024-01-31",\
        "at":"1970-01-01T00:00:00Z","took":"PT1M30S","receipt":"urn:a","id":"00000000-0000-0000-0000-000000000001"}""");
assertThat(json.readValue(json.writeValueAsString(paid), Payment.class)).isEqualTo(paid);
String declined = """
        {"key":"declined","retry":true,"attempt":2,"trace":7,"risk":0.5,"note":null,"rule":"a+","codes":[1,null],\
        "by":"bank"}""";
assertThat(json.writeValueAsString(json.readValue(declined, Payment.class))).isEqualTo(declined);
assertThat(json.writeValueAsString(Payment.PENDING)).isEqualTo("{\"key\":\"pending\"}");
assertThat(json.readValue("{\"key\":\"lost\",\"a\":1}", Payment.class)).isEqualTo(new Payment.Unknown("lost"));

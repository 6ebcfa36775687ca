host: prod.example.org
year: ${maven.build.timestamp}

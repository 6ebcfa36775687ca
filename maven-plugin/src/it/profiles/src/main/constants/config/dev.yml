host: dev.example.org
year: ${maven.build.timestamp}

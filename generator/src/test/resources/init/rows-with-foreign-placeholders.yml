first: {host: a.example.org, pool: "@pool@"}
second: {host: b.example.org, pool: "<%= x %>"}

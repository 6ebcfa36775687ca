# Reads a resource.
- GET
- POST
- {$value: TRACE, $deprecated: Most servers refuse it.}
